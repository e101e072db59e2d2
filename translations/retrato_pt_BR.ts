<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en_GB">
<context>
    <name>Actions</name>
    <message>
        <source>Clear this list</source>
        <translation>Limpar esta lista</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>&amp;Novo modelo</translation>
    </message>
    <message>
        <source>Choose a built-in &amp;model…</source>
        <translation>Escolher um &amp;modelo pronto…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir recen&amp;te</translation>
    </message>
    <message>
        <source>&amp;Import data…</source>
        <translation>Importar &amp;dados…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export a figure…</source>
        <translation>&amp;Exportar uma figura…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export for &amp;XPPAUT…</source>
        <translation>Exportar para o &amp;XPPAUT…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Desfazer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Refazer: %1</translation>
    </message>
    <message>
        <source>&amp;Copy the figure</source>
        <translation>&amp;Copiar a figura</translation>
    </message>
    <message>
        <source>Copy the equations as &amp;LaTeX</source>
        <translation>Copiar as equações em &amp;LaTeX</translation>
    </message>
    <message>
        <source>&amp;Paste a table of data</source>
        <translation>Colar uma &amp;tabela de dados</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy one from a spreadsheet first.</source>
        <translation>Não há tabela na área de transferência. Copie antes uma de uma planilha.</translation>
    </message>
    <message>
        <source>Edit the &amp;equations</source>
        <translation>&amp;Editar as equações</translation>
    </message>
    <message>
        <source>Pre&amp;sets</source>
        <translation>&amp;Predefinições</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Camadas</translation>
    </message>
    <message>
        <source>Lo&amp;wer pane</source>
        <translation>Painel in&amp;ferior</translation>
    </message>
    <message>
        <source>Si&amp;de panes</source>
        <translation>Painéis &amp;laterais</translation>
    </message>
    <message>
        <source>Go to the &amp;next pane</source>
        <translation>Ir ao &amp;próximo painel</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Restaurar a disposição</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>&amp;High contrast</source>
        <translation>&amp;Alto contraste</translation>
    </message>
    <message>
        <source>&amp;Next theme</source>
        <translation>&amp;Próximo tema</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>Seguir o &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>A&amp;presentar</translation>
    </message>
    <message>
        <source>Present in &amp;full screen</source>
        <translation>Apresentar em &amp;tela cheia</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Apresentar</translation>
    </message>
    <message>
        <source>&amp;Leave full screen</source>
        <translation>&amp;Sair da tela cheia</translation>
    </message>
    <message>
        <source>&amp;Play the orbit in time</source>
        <translation>&amp;Animar a órbita no tempo</translation>
    </message>
    <message>
        <source>Let particles fl&amp;ow</source>
        <translation>Soltar &amp;partículas no fluxo</translation>
    </message>
    <message>
        <source>Pin this picture as a &amp;ghost</source>
        <translation>&amp;Fixar esta imagem como sombra</translation>
    </message>
    <message>
        <source>Pin the ghost</source>
        <translation>Fixar a sombra</translation>
    </message>
    <message>
        <source>Unpin the ghost</source>
        <translation>Tirar a sombra</translation>
    </message>
    <message>
        <source>Pinned. Move a slider to compare with this picture.</source>
        <translation>Imagem fixada. Mova um controle para comparar com ela.</translation>
    </message>
    <message>
        <source>&amp;Hide the answer</source>
        <translation>&amp;Ocultar a resposta</translation>
    </message>
    <message>
        <source>Hide the answer</source>
        <translation>Ocultar a resposta</translation>
    </message>
    <message>
        <source>Reveal the answer</source>
        <translation>Revelar a resposta</translation>
    </message>
    <message>
        <source>&amp;Rub out the sketches</source>
        <translation>Apagar os &amp;esboços</translation>
    </message>
    <message>
        <source>Rub out the sketches</source>
        <translation>Apagar os esboços</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>Adicionar uma &amp;nota…</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>Au&amp;la</translation>
    </message>
    <message>
        <source>&amp;Built-in lessons</source>
        <translation>Au&amp;las prontas</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>&amp;Próximo passo</translation>
    </message>
    <message>
        <source>&amp;Previous step</source>
        <translation>Passo &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Add this picture as a step…</source>
        <translation>Adicionar esta &amp;imagem como passo…</translation>
    </message>
    <message>
        <source>&amp;Update the step with this picture</source>
        <translation>A&amp;tualizar o passo com esta imagem</translation>
    </message>
    <message>
        <source>Edit the &amp;caption…</source>
        <translation>&amp;Editar a legenda…</translation>
    </message>
    <message>
        <source>Move the step &amp;earlier</source>
        <translation>&amp;Mover o passo para antes</translation>
    </message>
    <message>
        <source>Move the step &amp;later</source>
        <translation>Mover o passo para &amp;depois</translation>
    </message>
    <message>
        <source>&amp;Delete the step</source>
        <translation>E&amp;xcluir o passo</translation>
    </message>
    <message>
        <source>Edit the &amp;title…</source>
        <translation>Editar o títul&amp;o…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>The model &amp;language</source>
        <translation>A &amp;linguagem dos modelos</translation>
    </message>
    <message>
        <source>&amp;Keys and gestures</source>
        <translation>&amp;Teclas e gestos</translation>
    </message>
    <message>
        <source>&amp;About Retrato</source>
        <translation>&amp;Sobre o Retrato</translation>
    </message>
    <message>
        <source>Choose the companions</source>
        <translation>Escolher os painéis auxiliares</translation>
    </message>
    <message>
        <source>Su&amp;mmary, when presenting</source>
        <translation>R&amp;esumo, ao apresentar</translation>
    </message>
    <message>
        <source>&amp;Fit the frame</source>
        <translation>Enq&amp;uadrar</translation>
    </message>
    <message>
        <source>Fit the frame</source>
        <translation>Enquadrar</translation>
    </message>
    <message>
        <source>Present from this s&amp;tep</source>
        <translation>Apresentar &amp;deste passo</translation>
    </message>
    <message>
        <source>&amp;What the class sees</source>
        <translation>O &amp;que a turma vê</translation>
    </message>
    <message>
        <source>Show the &amp;controls</source>
        <translation>Mostrar os contro&amp;les</translation>
    </message>
    <message>
        <source>&amp;Revert the step</source>
        <translation>Re&amp;verter o passo</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
</context>
<context>
    <name>CaptionBar</name>
    <message>
        <source>Go to a step</source>
        <translation>Ir a um passo</translation>
    </message>
    <message>
        <source>Press Page Down to begin the lesson.</source>
        <translation>Tecle Page Down para começar a aula.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (com alterações)</translation>
    </message>
</context>
<context>
    <name>Pane</name>
    <message>
        <source>Click on the plot</source>
        <translation>Clicar no gráfico</translation>
    </message>
    <message>
        <source>Drag on the plot</source>
        <translation>Arrastar no gráfico</translation>
    </message>
    <message>
        <source>Zoom or pan</source>
        <translation>Ampliar ou deslocar</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Restaurar a vista</translation>
    </message>
    <message>
        <source>Delete from the plot</source>
        <translation>Excluir do gráfico</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Linha %1, coluna %2: %3</translation>
    </message>
    <message>
        <source>Enlarge this view</source>
        <translation>Ampliar esta vista</translation>
    </message>
    <message>
        <source>Put this view back</source>
        <translation>Devolver esta vista ao lugar</translation>
    </message>
    <message>
        <source>Fill the window with this view</source>
        <translation>Ocupar a janela com esta vista</translation>
    </message>
    <message>
        <source>Hidden until the answer is revealed.</source>
        <translation>Oculto até a resposta ser revelada.</translation>
    </message>
    <message>
        <source>Type the right side of each equation, and the portrait appears here.</source>
        <translation>Digite o lado direito de cada equação, e o retrato aparece aqui.</translation>
    </message>
    <message>
        <source>This is the last good picture</source>
        <translation>Esta é a última imagem válida</translation>
    </message>
    <message>
        <source>There is nothing to draw yet</source>
        <translation>Ainda não há o que desenhar</translation>
    </message>
    <message>
        <source>Export this view…</source>
        <translation>Exportar esta vista…</translation>
    </message>
    <message>
        <source>Copy this view</source>
        <translation>Copiar esta vista</translation>
    </message>
    <message>
        <source>Print this view…</source>
        <translation>Imprimir esta vista…</translation>
    </message>
</context>
<context>
    <name>ParameterList</name>
    <message>
        <source>More parameters</source>
        <translation>Mais parâmetros</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Região %1</translation>
    </message>
    <message>
        <source>Parameters from %1 on</source>
        <translation>Parâmetros a partir de %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Grupo %1</translation>
    </message>
</context>
<context>
    <name>ParameterRow</name>
    <message>
        <source>Reset %1</source>
        <translation>Restaurar %1</translation>
    </message>
    <message>
        <source>Let %1 sweep by itself</source>
        <translation>Varrer %1 automaticamente</translation>
    </message>
    <message>
        <source>Bifurcation diagram along %1</source>
        <translation>Diagrama de bifurcação em %1</translation>
    </message>
    <message>
        <source>The value of %1</source>
        <translation>O valor de %1</translation>
    </message>
    <message>
        <source>Where the slider of %1 begins; click to change it</source>
        <translation>Onde começa o controle de %1; clique para mudar</translation>
    </message>
    <message>
        <source>Where the slider of %1 ends; click to change it</source>
        <translation>Onde termina o controle de %1; clique para mudar</translation>
    </message>
    <message>
        <source>scale of all travel</source>
        <translation>escala das viagens</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Alterar %1</translation>
    </message>
    <message>
        <source>The slider of %1 must begin below where it ends.</source>
        <translation>O início do controle de %1 deve ser menor que o fim.</translation>
    </message>
    <message>
        <source>Change the range of %1</source>
        <translation>Alterar o intervalo de %1</translation>
    </message>
</context>
<context>
    <name>ProgressStrip</name>
    <message>
        <source>Stop this computation</source>
        <translation>Interromper este cálculo</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Choose a named set of values</source>
        <translation>Escolher um conjunto predefinido de valores</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>Choose what is drawn on the phase plane</source>
        <translation>Escolher o que é desenhado no plano de fase</translation>
    </message>
    <message>
        <source>Untitled model</source>
        <translation>Modelo sem título</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Predefinições</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (com alterações)</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>warning: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>Find equilibria, nullclines, cycles and R₀.</source>
        <translation>Encontra equilíbrios, nulóclinas, ciclos e R₀.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Escreve em JSON.</translation>
    </message>
    <message>
        <source>The name “%1” must end in .model, .ode or .retrato.</source>
        <translation>O nome “%1” deve terminar em .model, .ode ou .retrato.</translation>
    </message>
    <message>
        <source>The file to write: .model, .ode or .retrato.</source>
        <translation>O arquivo a gravar: .model, .ode ou .retrato.</translation>
    </message>
    <message>
        <source>Write a model in another format, with the values given.</source>
        <translation>Grava um modelo em outro formato, com os valores dados.</translation>
    </message>
    <message>
        <source>What parts the cells: comma, semicolon, tab, bar or space.</source>
        <translation>O que separa as células: comma, semicolon, tab, bar ou space.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>O separador decimal: point ou comma.</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 deve ser um destes: %2; não “%3”.</translation>
    </message>
    <message>
        <source>Say which is meant with --decimal point or --decimal comma.</source>
        <translation>Indique qual vale com --decimal point ou --decimal comma.</translation>
    </message>
    <message>
        <source>Say which order is meant with --dates day-first, month-first or year-first.</source>
        <translation>Indique a ordem com --dates day-first, month-first ou year-first.</translation>
    </message>
    <message>
        <source>If the times are in another column, name it with --time.</source>
        <translation>Se os tempos estão em outra coluna, indique-a com --time.</translation>
    </message>
    <message>
        <source>--from and --to choose the days.</source>
        <translation>--from e --to escolhem os dias.</translation>
    </message>
    <message>
        <source>Day 1 is %1.</source>
        <translation>O dia 1 é %1.</translation>
    </message>
    <message>
        <source>Counts follow %1 · exp(%2 t), from %3 points.</source>
        <translation>As contagens seguem %1 · exp(%2 t), com base em %3 pontos.</translation>
    </message>
    <message>
        <source>Growth rate: %1 ± %2</source>
        <translation>Taxa de crescimento: %1 ± %2</translation>
    </message>
    <message>
        <source>R² of the logarithms: %1</source>
        <translation>R² dos logaritmos: %1</translation>
    </message>
    <message>
        <source>Doubling time: %1</source>
        <translation>Tempo de duplicação: %1</translation>
    </message>
    <message>
        <source>The counts fall. Halving time: %1</source>
        <translation>As contagens caem. Tempo para cair à metade: %1</translation>
    </message>
    <message>
        <source>--match needs the form I=COLUMN, not “%1”.</source>
        <translation>--match exige a forma I=COLUNA, não “%1”.</translation>
    </message>
    <message>
        <source>Residual sum of squares: %1, from %2 points.</source>
        <translation>Soma dos quadrados dos resíduos: %1, com %2 pontos.</translation>
    </message>
    <message>
        <source>A fit needs both --free and --match, such as --free β,γ --match I=cases.</source>
        <translation>Um ajuste precisa de --free e de --match, como em --free β,γ --match I=cases.</translation>
    </message>
    <message>
        <source>It stopped at:</source>
        <translation>Parou em:</translation>
    </message>
    <message>
        <source>Estimate the early growth rate, doubling time and R₀ from counts.</source>
        <translation>Estima a taxa de crescimento inicial, o tempo de duplicação e R₀ a partir de contagens.</translation>
    </message>
    <message>
        <source>The recovery rate, for β and R₀.</source>
        <translation>A taxa de recuperação, para β e R₀.</translation>
    </message>
    <message>
        <source>Fit parameters and starting values to a table.</source>
        <translation>Ajusta parâmetros e valores iniciais a uma tabela.</translation>
    </message>
    <message>
        <source>What to fit, such as β,γ,I(0).</source>
        <translation>O que ajustar, como β,γ,I(0).</translation>
    </message>
    <message>
        <source>Found by a numerical search, up to period %1 if stable and 4 if not.</source>
        <translation>Resultado de busca numérica, até o período %1 para as estáveis e 4 para as demais.</translation>
    </message>
    <message>
        <source>A numerical search found no attracting cycle.</source>
        <translation>A busca numérica não encontrou ciclo atrator.</translation>
    </message>
    <message>
        <source>Found by a numerical search.</source>
        <translation>Resultado de busca numérica.</translation>
    </message>
    <message>
        <source>A numerical search found none.</source>
        <translation>A busca numérica nada encontrou.</translation>
    </message>
    <message>
        <source>%1 for %2 from %3 to %4; at %5, %6</source>
        <translation>%1 para %2 de %3 a %4; em %5, %6</translation>
    </message>
    <message>
        <source>Bifurcations for %1 from %2 to %3</source>
        <translation>Bifurcações para %1 de %2 a %3</translation>
    </message>
    <message>
        <source>%1 at %2 = %3</source>
        <translation>%1 em %2 = %3</translation>
    </message>
    <message>
        <source>None was found.</source>
        <translation>Nenhuma foi encontrada.</translation>
    </message>
    <message>
        <source>R₀ = 1</source>
        <translation>R₀ = 1</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Ramos</translation>
    </message>
    <message>
        <source>branch %1, closed</source>
        <translation>ramo %1, fechado</translation>
    </message>
    <message>
        <source>branch %1</source>
        <translation>ramo %1</translation>
    </message>
    <message>
        <source>Limit cycles</source>
        <translation>Ciclos limite</translation>
    </message>
    <message>
        <source>%1 for %2 from about %3 to %4</source>
        <translation>%1 para %2 de cerca de %3 a %4</translation>
    </message>
    <message>
        <source>--vary: %1 is not a parameter; the model has none.</source>
        <translation>--vary: %1 não é um parâmetro; o modelo não tem nenhum.</translation>
    </message>
    <message>
        <source>--vary: %1 is not a parameter. The model has %2.</source>
        <translation>--vary: %1 não é um parâmetro. O modelo tem %2.</translation>
    </message>
    <message>
        <source>The outbreak from the starting values</source>
        <translation>O surto a partir dos valores iniciais</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regiões</translation>
    </message>
    <message>
        <source>%1: population settles at %2</source>
        <translation>%1: a população se estabiliza em %2</translation>
    </message>
    <message>
        <source>%1: population settles at %2; own R₀ = %3; %4</source>
        <translation>%1: a população se estabiliza em %2; R₀ próprio = %3; %4</translation>
    </message>
    <message>
        <source>%1: “%2” should be a name, = and a value.</source>
        <translation>%1: “%2” deve ser um nome, = e um valor.</translation>
    </message>
    <message>
        <source>%1: the model has no variable “%2”. Its variables are: %3</source>
        <translation>%1: o modelo não tem a variável “%2”. Suas variáveis são: %3</translation>
    </message>
    <message>
        <source>--preset: the model has no preset “%1”. Its presets are: %2</source>
        <translation>--preset: o modelo não tem a predefinição “%1”. Suas predefinições são: %2</translation>
    </message>
    <message>
        <source>--set %3: the model has no parameter “%1”. Its parameters are: %2</source>
        <translation>--set %3: o modelo não tem o parâmetro “%1”. Seus parâmetros são: %2</translation>
    </message>
    <message>
        <source>--axes: “%1” should be two different variables, such as S,I.</source>
        <translation>--axes: “%1” deve indicar duas variáveis diferentes, como S,I.</translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation>Falta a opção --%1.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number.</source>
        <translation>%1: “%2” não é um número.</translation>
    </message>
    <message>
        <source>%1: “%2” should be a name and a range, such as x=-2:2.</source>
        <translation>%1: “%2” deve ser um nome e um intervalo, como x=-2:2.</translation>
    </message>
    <message>
        <source>%1: in “%2” the first bound must be below the second.</source>
        <translation>%1: em “%2”, o primeiro extremo deve ser menor que o segundo.</translation>
    </message>
    <message>
        <source>List the built-in models.</source>
        <translation>Lista os modelos prontos.</translation>
    </message>
    <message>
        <source>The file to write: .png, .pdf, .svg, .tex (TikZ), .gif or .csv.</source>
        <translation>O arquivo a gravar: .png, .pdf, .svg, .tex (TikZ), .gif ou .csv.</translation>
    </message>
    <message>
        <source>The view to draw, such as phase, time or trace-det. Repeat it for panels.</source>
        <translation>A vista a desenhar, como phase, time ou trace-det. Repita para obter painéis.</translation>
    </message>
    <message>
        <source>Add an orbit from this start, as in x=1,y=2. The first is selected.</source>
        <translation>Adiciona uma órbita a partir deste ponto, como em x=1,y=2. A primeira fica selecionada.</translation>
    </message>
    <message>
        <source>Draw no orbits but those of --orbit.</source>
        <translation>Desenha só as órbitas de --orbit.</translation>
    </message>
    <message>
        <source>Switch a layer of the phase plane on.</source>
        <translation>Ativa uma camada do plano de fase.</translation>
    </message>
    <message>
        <source>Switch a layer off.</source>
        <translation>Desativa uma camada.</translation>
    </message>
    <message>
        <source>Set an option of a view, by its key in a scene file.</source>
        <translation>Define uma opção de uma vista, pela sua chave no arquivo de cena.</translation>
    </message>
    <message>
        <source>The size, as in 16x12cm, 5x4in or 800x600px.</source>
        <translation>O tamanho, como em 16x12cm, 5x4in ou 800x600px.</translation>
    </message>
    <message>
        <source>The resolution, in dots per inch.</source>
        <translation>A resolução, em pontos por polegada.</translation>
    </message>
    <message>
        <source>The size of the type, in points.</source>
        <translation>O tamanho da letra, em pontos.</translation>
    </message>
    <message>
        <source>Use greys and dashes in place of colours.</source>
        <translation>Usa tons de cinza e tracejados em vez de cores.</translation>
    </message>
    <message>
        <source>Leave the background transparent.</source>
        <translation>Deixa o fundo transparente.</translation>
    </message>
    <message>
        <source>Write the equations and parameter values under the figure.</source>
        <translation>Escreve as equações e os valores dos parâmetros sob a figura.</translation>
    </message>
    <message>
        <source>Leave the model&apos;s title out.</source>
        <translation>Omite o título do modelo.</translation>
    </message>
    <message>
        <source>Animate t or a parameter, as in t or β=0:2, into a GIF or numbered PNGs.</source>
        <translation>Anima t ou um parâmetro, como em t ou β=0:2, em um GIF ou em PNGs numerados.</translation>
    </message>
    <message>
        <source>The number of frames of an animation.</source>
        <translation>O número de quadros de uma animação.</translation>
    </message>
    <message>
        <source>The frames a second of a GIF.</source>
        <translation>Os quadros por segundo de um GIF.</translation>
    </message>
    <message>
        <source>What a .csv file holds: orbits, nullclines or equilibria.</source>
        <translation>O conteúdo de um arquivo .csv: orbits, nullclines ou equilibria.</translation>
    </message>
    <message>
        <source>Write the equations and Jacobians to a .tex file, in place of a figure.</source>
        <translation>Grava as equações e as jacobianas em um arquivo .tex, em vez de uma figura.</translation>
    </message>
    <message>
        <source>--table: “%1” is not orbits, nullclines or equilibria.</source>
        <translation>--table: “%1” não é orbits, nullclines nem equilibria.</translation>
    </message>
    <message>
        <source>--%1 needs a file that ends in %2.</source>
        <translation>--%1 exige um arquivo terminado em %2.</translation>
    </message>
    <message>
        <source>%1: unknown format. The name must end in .png, .pdf, .svg, .tex, .gif or .csv.</source>
        <translation>%1: formato desconhecido. O nome deve terminar em .png, .pdf, .svg, .tex, .gif ou .csv.</translation>
    </message>
    <message>
        <source>--size: “%1” should be a size such as 16x12cm, 5x4in or 800x600px.</source>
        <translation>--size: “%1” deve ser um tamanho como 16x12cm, 5x4in ou 800x600px.</translation>
    </message>
    <message>
        <source>There are too many orbits: the limit is %1.</source>
        <translation>Há órbitas demais: o limite é %1.</translation>
    </message>
    <message>
        <source>There is no layer “%1”. The layers are: %2</source>
        <translation>Não existe a camada “%1”. As camadas são: %2</translation>
    </message>
    <message>
        <source>--option: “%1” should be a key, = and a value.</source>
        <translation>--option: “%1” deve ser uma chave, = e um valor.</translation>
    </message>
    <message>
        <source>There is no option “%1”. The options are: %2</source>
        <translation>Não existe a opção “%1”. As opções são: %2</translation>
    </message>
    <message>
        <source>Write a figure, an animation, a table or the equations to a file.</source>
        <translation>Grava em arquivo uma figura, uma animação, uma tabela ou as equações.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>Pontos fixos</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Equilíbrios</translation>
    </message>
    <message>
        <source>Bendixson–Dulac with the weight %1, inside the ranges and the feasible region</source>
        <translation>Bendixson–Dulac com o peso %1, dentro dos intervalos e da região viável</translation>
    </message>
    <message>
        <source>In part of the region, Dulac&apos;s test only sampled the sign.</source>
        <translation>Em parte da região, o critério de Dulac só amostrou o sinal.</translation>
    </message>
    <message>
        <source>Start from a preset of the model.</source>
        <translation>Parte de uma predefinição do modelo.</translation>
    </message>
    <message>
        <source>Set a parameter, as in β=0.5 or beta=0.5.</source>
        <translation>Define um parâmetro, como em β=0.5 ou beta=0.5.</translation>
    </message>
    <message>
        <source>Set a starting value, as in S=0.9.</source>
        <translation>Define um valor inicial, como em S=0.9.</translation>
    </message>
    <message>
        <source>Set a variable&apos;s range or the time span, as in t=0:100.</source>
        <translation>Define o intervalo de uma variável ou do tempo, como em t=0:100.</translation>
    </message>
    <message>
        <source>Choose the axes of the phase plane, as in S,I.</source>
        <translation>Escolhe os eixos do plano de fase, como em S,I.</translation>
    </message>
    <message>
        <source>Write in en, pt or es, not in the system&apos;s language.</source>
        <translation>Escreve em en, pt ou es, e não no idioma do sistema.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostra esta ajuda.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>MODEL is a .model, .retrato or .ode file, or the id of a built-in model.</source>
        <translation>MODEL é um arquivo .model, .retrato ou .ode, ou o identificador de um modelo pronto.</translation>
    </message>
    <message>
        <source>“retrato-cli COMMAND --help” lists a command&apos;s options, and --version gives the version.</source>
        <translation>“retrato-cli COMMAND --help” lista as opções de um comando, e --version mostra a versão.</translation>
    </message>
    <message>
        <source>%1 needs %2.</source>
        <translation>%1 precisa de %2.</translation>
    </message>
    <message>
        <source>%1 does not take the argument “%2”.</source>
        <translation>%1 não aceita o argumento “%2”.</translation>
    </message>
    <message>
        <source>--language: “%1” is not en, pt or es.</source>
        <translation>--language: “%1” não é en, pt nem es.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>Não é possível gravar a saída.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Não existe o comando “%1”.</translation>
    </message>
    <message>
        <source>The time between rows (by default 1/500 of the span; 1 for a map).</source>
        <translation>O tempo entre linhas (por padrão, 1/500 do intervalo; 1 em um mapa).</translation>
    </message>
    <message>
        <source>There is no method “%1”. Choose jump or diffusion.</source>
        <translation>Não existe o método “%1”. Escolha jump ou diffusion.</translation>
    </message>
    <message>
        <source>The seed must be a whole number, 0 or more, and “%1” is not.</source>
        <translation>A semente deve ser um número inteiro maior ou igual a 0, e “%1” não é.</translation>
    </message>
    <message>
        <source>That would give more than %1 rows. Choose fewer runs or a longer step.</source>
        <translation>Isso daria mais de %1 linhas. Escolha menos simulações ou um passo maior.</translation>
    </message>
    <message>
        <source>How many runs (by default 1).</source>
        <translation>Quantas simulações (por padrão, 1).</translation>
    </message>
    <message>
        <source>The same seed gives the same runs (by default 1).</source>
        <translation>A mesma semente dá as mesmas simulações (por padrão, 1).</translation>
    </message>
    <message>
        <source>The fixed steps break down after t = %1: the next value is infinite or undefined.</source>
        <translation>O método de passo fixo falha depois de t = %1: o valor seguinte é infinito ou indefinido.</translation>
    </message>
    <message>
        <source>Print the orbit of the starting values as CSV.</source>
        <translation>Escreve em CSV a órbita dos valores iniciais.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Linha %1: %2</translation>
    </message>
    <message>
        <source>Add data</source>
        <translation>Adicionar dados</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <translation>Prévia da tabela</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Ponto e vírgula</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulação</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra vertical</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espaços</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Ponto: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Vírgula: 1.234,5</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Ano primeiro</translation>
    </message>
    <message>
        <source>Column of times</source>
        <translation>Coluna dos tempos</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tempo</translation>
    </message>
    <message>
        <source>What the column “%1” observes</source>
        <translation>O que a coluna “%1” observa</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Further remarks of this kind: %1.</source>
        <translation>Outros avisos deste tipo: %1.</translation>
    </message>
    <message>
        <source>The data cannot be added.</source>
        <translation>Não é possível adicionar os dados.</translation>
    </message>
    <message>
        <source>The text is too long to be a table: the limit is %1 characters.</source>
        <translation>O texto é longo demais para ser uma tabela: o limite é de %1 caracteres.</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>Abrir uma tabela</translation>
    </message>
    <message>
        <source>Equations and values</source>
        <translation>Equações e valores</translation>
    </message>
    <message>
        <source>Differential equations.</source>
        <translation>Equações diferenciais.</translation>
    </message>
    <message>
        <source>Second order: the variables are x and x&apos;.</source>
        <translation>Segunda ordem: as variáveis são x e x&apos;.</translation>
    </message>
    <message>
        <source>A difference equation.</source>
        <translation>Uma equação de diferenças.</translation>
    </message>
    <message>
        <source>A parameter, which gets a slider. Its range and its meaning are optional.</source>
        <translation>Um parâmetro, que ganha um controle deslizante. O intervalo e o significado são opcionais.</translation>
    </message>
    <message>
        <source>A definition and a function.</source>
        <translation>Uma definição e uma função.</translation>
    </message>
    <message>
        <source>A starting value. It is 0 if absent.</source>
        <translation>Um valor inicial. Se omitido, é 0.</translation>
    </message>
    <message>
        <source>The range to show and to search, and the time span.</source>
        <translation>O intervalo de exibição e de busca, e o intervalo de tempo.</translation>
    </message>
    <message>
        <source>The axes of the phase plane.</source>
        <translation>Os eixos do plano de fase.</translation>
    </message>
    <message>
        <source>The feasible region. The rest is shaded.</source>
        <translation>A região viável. O resto fica sombreado.</translation>
    </message>
    <message>
        <source>Compartments</source>
        <translation>Compartimentos</translation>
    </message>
    <message>
        <source>Flows: between compartments, from outside and to outside.</source>
        <translation>Fluxos: entre compartimentos, de fora e para fora.</translation>
    </message>
    <message>
        <source>The infected compartments, for R₀.</source>
        <translation>Os compartimentos infectados, para R₀.</translation>
    </message>
    <message>
        <source>The new infections of one compartment, said outright.</source>
        <translation>As novas infecções de um compartimento, dadas explicitamente.</translation>
    </message>
    <message>
        <source>A sum that stays constant. A variable with no starting value takes the remainder.</source>
        <translation>Uma soma que permanece constante. A variável sem valor inicial fica com o restante.</translation>
    </message>
    <message>
        <source>The head count behind fractions, for runs with chance.</source>
        <translation>O número de indivíduos por trás das frações, para as simulações aleatórias.</translation>
    </message>
    <message>
        <source>The model repeated in each region, and values for one region.</source>
        <translation>O modelo repetido em cada região, e valores para uma só região.</translation>
    </message>
    <message>
        <source>The rate per head at which every compartment moves.</source>
        <translation>A taxa per capita com que todos os compartimentos se deslocam.</translation>
    </message>
    <message>
        <source>Analysis and texts</source>
        <translation>Análise e textos</translation>
    </message>
    <message>
        <source>The period of a model that depends on t.</source>
        <translation>O período de um modelo que depende de t.</translation>
    </message>
    <message>
        <source>A weight for Dulac&apos;s criterion.</source>
        <translation>Um peso para o critério de Dulac.</translation>
    </message>
    <message>
        <source>A Lyapunov function, and a function to draw level curves of. eq(S) is S at the selected equilibrium.</source>
        <translation>Uma função de Lyapunov, e uma função cujas curvas de nível são desenhadas. eq(S) é S no equilíbrio selecionado.</translation>
    </message>
    <message>
        <source>A named set of values.</source>
        <translation>Um conjunto de valores com nome: uma predefinição.</translation>
    </message>
    <message>
        <source>The model&apos;s title, its description and the meaning of a variable.</source>
        <translation>O título do modelo, sua descrição e o significado de uma variável.</translation>
    </message>
    <message>
        <source>Translations.</source>
        <translation>Traduções.</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Expressões</translation>
    </message>
    <message>
        <source>Side by side means times.</source>
        <translation>Escrever lado a lado multiplica.</translation>
    </message>
    <message>
        <source>One name. Capital and small letters differ.</source>
        <translation>Um só nome. Maiúsculas e minúsculas são diferentes.</translation>
    </message>
    <message>
        <source>Powers and constants.</source>
        <translation>Potências e constantes.</translation>
    </message>
    <message>
        <source>Numbers. In ranges and between a function&apos;s brackets, a comma separates.</source>
        <translation>Números. Nos intervalos e entre os parênteses de uma função, a vírgula separa.</translation>
    </message>
    <message>
        <source>These can be read in two ways, so the editor asks which you mean.</source>
        <translation>Estas admitem duas leituras, e o editor pergunta qual você quer.</translation>
    </message>
    <message>
        <source>step is 0 below 0 and 1 otherwise; if chooses between two values.</source>
        <translation>step vale 0 abaixo de 0 e 1 nos demais casos; if escolhe entre dois valores.</translation>
    </message>
    <message>
        <source>Write one statement on each line, in any order. # starts a comment. Tab completes a name, and Ctrl+Enter takes the first remedy that the editor offers.</source>
        <translation>Escreva uma instrução por linha, em qualquer ordem. # inicia um comentário. Tab completa um nome, e Ctrl+Enter aceita a primeira correção que o editor oferece.</translation>
    </message>
    <message>
        <source>How to write a model</source>
        <translation>Como escrever um modelo</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>Não há memória suficiente para uma imagem deste tamanho.</translation>
    </message>
    <message>
        <source>The Jacobian has more than %1 rows and is left out.</source>
        <translation>A jacobiana tem mais de %1 linhas e foi omitida.</translation>
    </message>
    <message>
        <source>The general Jacobian is too long to print.</source>
        <translation>A jacobiana geral é longa demais para ser escrita.</translation>
    </message>
    <message>
        <source>The table is too large: the limit is %1 million cells.</source>
        <translation>A tabela é grande demais: o limite é de %1 milhões de células.</translation>
    </message>
    <message>
        <source>There are no orbits to export.</source>
        <translation>Não há órbitas para exportar.</translation>
    </message>
    <message>
        <source>A model of one dimension has no nullclines.</source>
        <translation>Um modelo de dimensão um não tem nulóclinas.</translation>
    </message>
    <message>
        <source>A picture of %1 × %2 pixels is too large: the limit is %3 pixels a side and %4 million in all. Lower the size or the resolution.</source>
        <translation>Uma imagem de %1 × %2 pixels é grande demais: o limite é de %3 pixels de lado e %4 milhões ao todo. Reduza o tamanho ou a resolução.</translation>
    </message>
    <message>
        <source>The picture is smaller than a pixel.</source>
        <translation>A imagem é menor que um pixel.</translation>
    </message>
    <message>
        <source>The animation is too large: the limit is %1 million pixels in all its frames. Lower the size, the resolution or the number of frames.</source>
        <translation>A animação é grande demais: o limite é de %1 milhões de pixels somando todos os quadros. Reduza o tamanho, a resolução ou o número de quadros.</translation>
    </message>
    <message>
        <source>There is no view “%1”. This model&apos;s views are: %2</source>
        <translation>Não existe a vista “%1”. As vistas deste modelo são: %2</translation>
    </message>
    <message>
        <source>The view “%1” does not apply to this model. Its views are: %2</source>
        <translation>A vista “%1” não se aplica a este modelo. Suas vistas são: %2</translation>
    </message>
    <message>
        <source>The animation must stay within the time span, from %1 to %2.</source>
        <translation>A animação deve ficar dentro do intervalo de tempo, de %1 a %2.</translation>
    </message>
    <message>
        <source>The model has no parameter “%1”.</source>
        <translation>O modelo não tem o parâmetro “%1”.</translation>
    </message>
    <message>
        <source>The resolution is outside its limits of %1 to %2 dots per inch.</source>
        <translation>A resolução está fora dos limites, de %1 a %2 pontos por polegada.</translation>
    </message>
    <message>
        <source>The type size is outside its limits of %1 to %2 points.</source>
        <translation>O tamanho da letra está fora dos limites, de %1 a %2 pontos.</translation>
    </message>
    <message>
        <source>There are too many panels: the limit is %1.</source>
        <translation>Há painéis demais: o limite é %1.</translation>
    </message>
    <message>
        <source>The number of frames is outside its limits of %1 to %2.</source>
        <translation>O número de quadros está fora dos limites, de %1 a %2.</translation>
    </message>
    <message>
        <source>The speed is outside its limits of %1 to %2 frames a second.</source>
        <translation>A velocidade está fora dos limites, de %1 a %2 quadros por segundo.</translation>
    </message>
    <message>
        <source>The picture is too small for its type. Enlarge it or lower the type size.</source>
        <translation>A imagem é pequena demais para a letra. Aumente-a ou reduza a letra.</translation>
    </message>
    <message>
        <source>The page is too large: the limit is %1 cm a side.</source>
        <translation>A página é grande demais: o limite é de %1 cm de lado.</translation>
    </message>
    <message>
        <source>A GIF cannot have a transparent background. Numbered PNGs can.</source>
        <translation>Um GIF não pode ter fundo transparente. PNGs numerados podem.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copiando</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Imprimindo</translation>
    </message>
    <message>
        <source>The printer did not take the page.</source>
        <translation>A impressora não aceitou a página.</translation>
    </message>
    <message>
        <source>Choose a model</source>
        <translation>Escolher um modelo</translation>
    </message>
    <message>
        <source>Search, for instance for dengue or cycle</source>
        <translation>Busque, por exemplo, dengue ou ciclo</translation>
    </message>
    <message>
        <source>Search the models</source>
        <translation>Buscar nos modelos</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Temas</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>All models</source>
        <translation>Todos os modelos</translation>
    </message>
    <message>
        <source>No model has all these words.</source>
        <translation>Nenhum modelo tem todas essas palavras.</translation>
    </message>
    <message>
        <source>Random paths</source>
        <translation>Trajetórias aleatórias</translation>
    </message>
    <message>
        <source>random paths</source>
        <translation>trajetórias aleatórias</translation>
    </message>
    <message>
        <source>%1 is constant or undefined here, so it has no level curves.</source>
        <translation>%1 é constante ou indefinida aqui, logo não tem curvas de nível.</translation>
    </message>
    <message>
        <source>levels of %1</source>
        <translation>níveis de %1</translation>
    </message>
    <message>
        <source>Levels of</source>
        <translation>Níveis de</translation>
    </message>
    <message>
        <source>Type a function to see its level curves.</source>
        <translation>Digite uma função para ver suas curvas de nível.</translation>
    </message>
    <message>
        <source>Lyapunov V</source>
        <translation>V de Lyapunov</translation>
    </message>
    <message>
        <source>%1 rises along orbits in part of this region.</source>
        <translation>%1 cresce ao longo das órbitas em parte desta região.</translation>
    </message>
    <message>
        <source>%1 does not rise along orbits at any sampled point.</source>
        <translation>%1 não cresce ao longo das órbitas em nenhum ponto amostrado.</translation>
    </message>
    <message>
        <source>%1 is constant along orbits at every sampled point.</source>
        <translation>%1 é constante ao longo das órbitas em todos os pontos amostrados.</translation>
    </message>
    <message>
        <source>This holds in the feasible region within %1 and %2.</source>
        <translation>Isso vale na região viável, com %1 e %2.</translation>
    </message>
    <message>
        <source>This holds for cycles within %1 and %2.</source>
        <translation>Isso vale para ciclos contidos em %1 e %2.</translation>
    </message>
    <message>
        <source>Dulac weight B</source>
        <translation>Peso de Dulac B</translation>
    </message>
    <message>
        <source>Dulac&apos;s test with %1. %2</source>
        <translation>Critério de Dulac com %1. %2</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Verificando…</translation>
    </message>
    <message>
        <source>Bendixson–Dulac test</source>
        <translation>Critério de Bendixson–Dulac</translation>
    </message>
    <message>
        <source>Level curves</source>
        <translation>Curvas de nível</translation>
    </message>
    <message>
        <source>Lyapunov function</source>
        <translation>Função de Lyapunov</translation>
    </message>
    <message>
        <source>data</source>
        <translation>dados</translation>
    </message>
    <message>
        <source>data (%1 from the model)</source>
        <translation>dados (%1 vem do modelo)</translation>
    </message>
    <message>
        <source>%1 observed</source>
        <translation>%1 observado</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Stroboscopic points</source>
        <translation>Pontos estroboscópicos</translation>
    </message>
    <message>
        <source>once a period</source>
        <translation>um por período</translation>
    </message>
    <message>
        <source>stable manifold</source>
        <translation>variedade estável</translation>
    </message>
    <message>
        <source>unstable manifold</source>
        <translation>variedade instável</translation>
    </message>
    <message>
        <source>Only manifolds of one dimension are drawn.</source>
        <translation>Só são desenhadas as variedades de dimensão um.</translation>
    </message>
    <message>
        <source>There is no saddle here, so no manifold is drawn.</source>
        <translation>Não há sela aqui, logo nenhuma variedade é desenhada.</translation>
    </message>
    <message>
        <source>Basins of attraction</source>
        <translation>Bacias de atração</translation>
    </message>
    <message>
        <source>No stable equilibrium or cycle was found, so there is no basin.</source>
        <translation>Não se encontrou equilíbrio nem ciclo estável, logo não há bacia.</translation>
    </message>
    <message>
        <source>Each patch of colour is the basin of one attractor.</source>
        <translation>Cada mancha de cor é a bacia de um atrator.</translation>
    </message>
    <message>
        <source>The basins are those of orbits that start when the time span does.</source>
        <translation>As bacias são as das órbitas que partem no início do intervalo de tempo.</translation>
    </message>
    <message>
        <source>Stable and unstable manifolds</source>
        <translation>Variedades estável e instável</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>attracting equilibria</source>
        <translation>equilíbrios atratores</translation>
    </message>
    <message>
        <source>repelling equilibria</source>
        <translation>equilíbrios repulsores</translation>
    </message>
    <message>
        <source>equilibria</source>
        <translation>equilíbrios</translation>
    </message>
    <message>
        <source>Small markers sample a set of equilibria of dimension %1.</source>
        <translation>As marcas pequenas amostram um conjunto de equilíbrios de dimensão %1.</translation>
    </message>
    <message>
        <source>unstable direction</source>
        <translation>direção instável</translation>
    </message>
    <message>
        <source>stable direction</source>
        <translation>direção estável</translation>
    </message>
    <message>
        <source>No isolated equilibrium here has a real eigendirection.</source>
        <translation>Nenhum equilíbrio isolado aqui tem autodireção real.</translation>
    </message>
    <message>
        <source>Eigendirections</source>
        <translation>Autodireções</translation>
    </message>
    <message>
        <source>not feasible</source>
        <translation>inviável</translation>
    </message>
    <message>
        <source>rate of change</source>
        <translation>taxa de variação</translation>
    </message>
    <message>
        <source>There are no arrows: with these values the rates are undefined or zero all over this view.</source>
        <translation>Não há setas: com estes valores, as taxas são indefinidas ou nulas em toda esta vista.</translation>
    </message>
    <message>
        <source>Feasible region</source>
        <translation>Região viável</translation>
    </message>
    <message>
        <source>Vector field</source>
        <translation>Campo vetorial</translation>
    </message>
    <message>
        <source>Flowing particles</source>
        <translation>Partículas no fluxo</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Nulóclinas</translation>
    </message>
    <message>
        <source>Directions of motion</source>
        <translation>Sentidos do movimento</translation>
    </message>
    <message>
        <source>Orbits backwards in time</source>
        <translation>Órbitas para trás no tempo</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Órbitas</translation>
    </message>
    <message>
        <source>Starting points</source>
        <translation>Pontos iniciais</translation>
    </message>
    <message>
        <source>Time cursor</source>
        <translation>Cursor de tempo</translation>
    </message>
    <message>
        <source>Any expression in the model&apos;s names; eq(x) is x at the selected equilibrium. Empty the box to go back to the model&apos;s own.</source>
        <translation>Qualquer expressão com os nomes do modelo; eq(x) é x no equilíbrio selecionado. Esvazie a caixa para voltar à do modelo.</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>No caractere %1: %2</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>sombra</translation>
    </message>
    <message>
        <source>sketch</source>
        <translation>esboço</translation>
    </message>
    <message>
        <source>Pinned picture</source>
        <translation>Imagem fixada (sombra)</translation>
    </message>
    <message>
        <source>Notes and sketches</source>
        <translation>Notas e esboços</translation>
    </message>
    <message>
        <source>%1: this is a folder, not a file.</source>
        <translation>%1: é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2</source>
        <translation>%1: não foi possível ler: %2</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2.</source>
        <translation>%1: o arquivo ultrapassa o limite de %2.</translation>
    </message>
    <message>
        <source>%1: cannot be written, as it is not an ordinary file.</source>
        <translation>%1: não foi possível gravar, pois não é um arquivo comum.</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: não foi possível gravar: %2</translation>
    </message>
    <message>
        <source>There is no built-in model called “%1”.</source>
        <translation>Não há modelo pronto chamado “%1”.</translation>
    </message>
    <message>
        <source>%1: the scene is damaged at “%2”: %3</source>
        <translation>%1: a cena está danificada em “%2”: %3</translation>
    </message>
    <message>
        <source>the format has no such entry</source>
        <translation>o formato não tem essa entrada</translation>
    </message>
    <message>
        <source>a list is expected</source>
        <translation>espera-se uma lista</translation>
    </message>
    <message>
        <source>there are more than %1 items</source>
        <translation>há mais de %1 itens</translation>
    </message>
    <message>
        <source>a number is expected</source>
        <translation>espera-se um número</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2 is expected</source>
        <translation>espera-se um número inteiro de %1 a %2</translation>
    </message>
    <message>
        <source>text is expected</source>
        <translation>espera-se um texto</translation>
    </message>
    <message>
        <source>true or false is expected</source>
        <translation>espera-se true ou false</translation>
    </message>
    <message>
        <source>entries in braces are expected</source>
        <translation>esperam-se entradas entre chaves</translation>
    </message>
    <message>
        <source>two numbers are expected</source>
        <translation>esperam-se dois números</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>há mais de %1 níveis de aninhamento</translation>
    </message>
    <message>
        <source>the model&apos;s text is missing</source>
        <translation>falta o texto do modelo</translation>
    </message>
    <message>
        <source>%1: the file is empty</source>
        <translation>%1: o arquivo está vazio</translation>
    </message>
    <message>
        <source>%1: the scene is damaged: its JSON is not complete where the file ends</source>
        <translation>%1: a cena está danificada: o arquivo termina com o JSON incompleto</translation>
    </message>
    <message>
        <source>%1: the scene is damaged: this is not valid JSON, near “%2”</source>
        <translation>%1: a cena está danificada: o JSON é inválido perto de “%2”</translation>
    </message>
    <message>
        <source>%1: this is not a Retrato scene</source>
        <translation>%1: isto não é uma cena do Retrato</translation>
    </message>
    <message>
        <source>%1: a newer version of Retrato saved this scene in format %2; this one reads format %3</source>
        <translation>%1: uma versão mais nova do Retrato salvou esta cena no formato %2; esta lê o formato %3</translation>
    </message>
    <message>
        <source>The scene would be larger than %1 MiB.</source>
        <translation>A cena ficaria maior que %1 MiB.</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Não foi salvo</translation>
    </message>
    <message>
        <source>Settling the regions</source>
        <translation>Equilibrando as regiões</translation>
    </message>
    <message>
        <source>The function uses eq(…), but there is no equilibrium in the ranges.</source>
        <translation>A função usa eq(…), mas não há equilíbrio nos intervalos.</translation>
    </message>
    <message>
        <source>Dulac&apos;s test needs two axes that fix the whole state.</source>
        <translation>O critério de Dulac exige dois eixos que determinem todo o estado.</translation>
    </message>
    <message>
        <source>Dulac&apos;s test</source>
        <translation>Critério de Dulac</translation>
    </message>
    <message>
        <source>No table was found. It needs a column of times and at least one column of numbers.</source>
        <translation>Nenhuma tabela foi encontrada. É preciso uma coluna de tempos e pelo menos uma coluna de números.</translation>
    </message>
    <message>
        <source>The column of times holds no number or date.</source>
        <translation>A coluna dos tempos não contém números nem datas.</translation>
    </message>
    <message>
        <source>The table is too large: the limits are %1 rows and %2 cells.</source>
        <translation>A tabela é grande demais: os limites são %1 linhas e %2 células.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Estas aspas não são fechadas.</translation>
    </message>
    <message>
        <source>This row has %1 cells, but the table has %2 columns. A number that holds the separator must be in quotes.</source>
        <translation>Esta linha tem %1 células, mas a tabela tem %2 colunas. Um número que contém o separador deve vir entre aspas.</translation>
    </message>
    <message>
        <source>There is no column called “%1”. The columns are: %2.</source>
        <translation>Não há coluna chamada “%1”. As colunas são: %2.</translation>
    </message>
    <message>
        <source>More than one column is called “%1”. Give its number instead, counting from 1.</source>
        <translation>Mais de uma coluna se chama “%1”. Indique-a pelo número, contando a partir de 1.</translation>
    </message>
    <message>
        <source>“%1” is the column of times, so it cannot also hold the values.</source>
        <translation>“%1” é a coluna dos tempos, logo não pode conter também os valores.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” não é um número.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it is %2 with a decimal point, and %3 with a decimal comma.</source>
        <translation>“%1” é ambíguo: vale %2 com ponto decimal e %3 com vírgula decimal.</translation>
    </message>
    <message>
        <source>This row has values but no time.</source>
        <translation>Esta linha tem valores, mas não tem tempo.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it could be %2 or %3.</source>
        <translation>A data “%1” é ambígua: pode ser %2 ou %3.</translation>
    </message>
    <message>
        <source>“%1” is a number, but other times in its column are dates.</source>
        <translation>“%1” é um número, mas outros tempos da coluna são datas.</translation>
    </message>
    <message>
        <source>The column “%1” holds no numbers.</source>
        <translation>A coluna “%1” não contém números.</translation>
    </message>
    <message>
        <source>The row “%1” has no time and is left out.</source>
        <translation>A linha “%1” não tem tempo e fica de fora.</translation>
    </message>
    <message>
        <source>Rows with no value under “%1” are left out (%2 in all).</source>
        <translation>As linhas sem valor em “%1” ficam de fora (%2 ao todo).</translation>
    </message>
    <message>
        <source>The date “%1” is read as %2, and the others likewise.</source>
        <translation>A data “%1” é lida como %2, e as outras do mesmo modo.</translation>
    </message>
    <message>
        <source>The number “%1” is read as %2, and the others likewise.</source>
        <translation>O número “%1” é lido como %2, e os outros do mesmo modo.</translation>
    </message>
    <message>
        <source>The first column has no heading and is taken for row numbers. The times are those under “%1”.</source>
        <translation>A primeira coluna não tem cabeçalho e é tomada como a numeração das linhas. Os tempos são os de “%1”.</translation>
    </message>
    <message>
        <source>The count at time %2 is %1, and zero or negative counts have no logarithm. Choose days on which every count is positive.</source>
        <translation>A contagem no tempo %2 é %1, e contagens nulas ou negativas não têm logaritmo. Escolha dias em que todas as contagens sejam positivas.</translation>
    </message>
    <message>
        <source>Too few points: early growth needs at least %2, and has %1.</source>
        <translation>Faltam pontos: o crescimento inicial exige pelo menos %2, e há %1.</translation>
    </message>
    <message>
        <source>Early growth needs points at different times.</source>
        <translation>O crescimento inicial exige pontos em tempos diferentes.</translation>
    </message>
    <message>
        <source>The recovery rate must be above 0.</source>
        <translation>A taxa de recuperação deve ser maior que 0.</translation>
    </message>
    <message>
        <source>No positive value of %1 makes the model grow at this rate.</source>
        <translation>Nenhum valor positivo de %1 faz o modelo crescer a essa taxa.</translation>
    </message>
    <message>
        <source>Choose at least one parameter or starting value to fit.</source>
        <translation>Escolha pelo menos um parâmetro ou valor inicial para ajustar.</translation>
    </message>
    <message>
        <source>Match at least one column to a variable or a definition.</source>
        <translation>Associe pelo menos uma coluna a uma variável ou definição.</translation>
    </message>
    <message>
        <source>“%1” cannot be fitted: it is neither a parameter of the model nor a starting value such as I(0).</source>
        <translation>“%1” não pode ser ajustado: não é um parâmetro do modelo nem um valor inicial como I(0).</translation>
    </message>
    <message>
        <source>%1 is listed twice among the values to fit.</source>
        <translation>%1 aparece duas vezes entre os valores a ajustar.</translation>
    </message>
    <message>
        <source>At most %1 values can be fitted at once.</source>
        <translation>É possível ajustar no máximo %1 valores de uma vez.</translation>
    </message>
    <message>
        <source>%1 cannot be fitted, because a total fixes it. Leave out another starting value, to take the remainder.</source>
        <translation>%1 não pode ser ajustado, pois um total o determina. Omita outro valor inicial, para que fique com o restante.</translation>
    </message>
    <message>
        <source>“%1” is not a variable or a definition of the model.</source>
        <translation>“%1” não é uma variável nem uma definição do modelo.</translation>
    </message>
    <message>
        <source>Too few points: a fit needs more points (%1 here) than values to fit (%2 here).</source>
        <translation>Faltam pontos: um ajuste exige mais pontos (aqui, %1) do que valores a ajustar (aqui, %2).</translation>
    </message>
    <message>
        <source>The point at time %1 lies before the model&apos;s start, at %2. Make the time span start earlier.</source>
        <translation>O ponto no tempo %1 é anterior ao início do modelo, em %2. Faça o intervalo de tempo começar antes.</translation>
    </message>
    <message>
        <source>The point at time %1 lies between two steps of the difference equations.</source>
        <translation>O ponto no tempo %1 cai entre dois passos das equações de diferenças.</translation>
    </message>
    <message>
        <source>The fit cannot start: with every value tried, the model has no finite solution up to time %1.</source>
        <translation>O ajuste não consegue começar: com todos os valores tentados, o modelo não tem solução finita até o tempo %1.</translation>
    </message>
    <message>
        <source>The fit did not converge. Start from values nearer to the data, give them ranges, or fit fewer of them.</source>
        <translation>O ajuste não convergiu. Parta de valores mais próximos dos dados, dê-lhes intervalos ou ajuste menos valores.</translation>
    </message>
    <message>
        <source>There are only as many points as fitted values, so there are no standard errors.</source>
        <translation>Há apenas tantos pontos quantos valores ajustados, logo não há erros padrão.</translation>
    </message>
    <message>
        <source>The data cannot tell the value of %1: small changes in it do not move the matched quantities.</source>
        <translation>Os dados não determinam o valor de %1: pequenas mudanças nele não alteram as quantidades observadas.</translation>
    </message>
    <message>
        <source>The data cannot tell these apart: %1. Other combinations of them fit equally well, so fix one.</source>
        <translation>Os dados não distinguem estes valores: %1. Outras combinações deles se ajustam igualmente bem; fixe um.</translation>
    </message>
    <message>
        <source>The data can hardly tell %1 and %2 apart: a change in one is nearly undone by the other.</source>
        <translation>Os dados mal distinguem %1 de %2: a mudança de um é quase compensada pelo outro.</translation>
    </message>
    <message>
        <source>The model stays far below the data. If it is in fractions and the data in counts, match a multiple, such as 1000 I.</source>
        <translation>O modelo fica muito abaixo dos dados. Se ele está em frações e os dados em contagens, associe um múltiplo, como 1000 I.</translation>
    </message>
    <message>
        <source>%1 stopped at %2, the end of its range. A better fit may lie beyond, and its standard error is only a rough guide.</source>
        <translation>%1 parou em %2, o extremo do seu intervalo. Pode haver um ajuste melhor além dele, e o erro padrão é apenas indicativo.</translation>
    </message>
    <message>
        <source>Cycles were not searched for: the model has %1 dimensions, and the limit is %2.</source>
        <translation>Não se procuraram ciclos: o modelo tem %1 dimensões, e o limite é %2.</translation>
    </message>
    <message>
        <source>The search for cycles ran out of its budget, so some may be missing.</source>
        <translation>A busca de ciclos atingiu seu limite de cálculo; podem faltar alguns.</translation>
    </message>
    <message>
        <source>Periodic solutions were not searched for, because the model declares no period.</source>
        <translation>Não se procuraram soluções periódicas, pois o modelo não declara um período.</translation>
    </message>
    <message>
        <source>Periodic solutions were not searched for, because the equations do not repeat after the declared period.</source>
        <translation>Não se procuraram soluções periódicas, pois as equações não se repetem após o período declarado.</translation>
    </message>
    <message>
        <source>The model has %1 dimensions, and a bifurcation diagram can have at most %2.</source>
        <translation>O modelo tem %1 dimensões, e um diagrama de bifurcação admite no máximo %2.</translation>
    </message>
    <message>
        <source>The model has no valid value of %1 in this range.</source>
        <translation>O modelo não tem valor válido de %1 neste intervalo.</translation>
    </message>
    <message>
        <source>The equations depend on time, so a bifurcation diagram needs the period after which they repeat: a line such as “period 2 pi”.</source>
        <translation>As equações dependem do tempo, logo o diagrama de bifurcação precisa do período em que elas se repetem: uma linha como “period 2 pi”.</translation>
    </message>
    <message>
        <source>The sweep ran out of its budget, so branches and points may be missing.</source>
        <translation>A varredura atingiu seu limite de cálculo; podem faltar ramos e pontos.</translation>
    </message>
    <message>
        <source>A branch could not be followed beyond %1 = %2.</source>
        <translation>Não foi possível seguir um ramo além de %1 = %2.</translation>
    </message>
    <message>
        <source>Sets of equilibria are sampled, not followed, and no bifurcation is sought on them.</source>
        <translation>Os conjuntos de equilíbrios são amostrados, não seguidos, e não se procuram bifurcações neles.</translation>
    </message>
    <message>
        <source>The model has %1 dimensions, and a map of regimes can have at most %2.</source>
        <translation>O modelo tem %1 dimensões, e um mapa de regimes admite no máximo %2.</translation>
    </message>
    <message>
        <source>degenerate Hopf</source>
        <translation>Hopf degenerada</translation>
    </message>
    <message>
        <source>supercritical Hopf</source>
        <translation>Hopf supercrítica</translation>
    </message>
    <message>
        <source>subcritical Hopf</source>
        <translation>Hopf subcrítica</translation>
    </message>
    <message>
        <source>three or more stable equilibria</source>
        <translation>três ou mais equilíbrios estáveis</translation>
    </message>
    <message>
        <source>two endemic states</source>
        <translation>dois estados endêmicos</translation>
    </message>
    <message>
        <source>two stable equilibria</source>
        <translation>dois equilíbrios estáveis</translation>
    </message>
    <message>
        <source>endemic, in damped waves</source>
        <translation>endêmico, em ondas amortecidas</translation>
    </message>
    <message>
        <source>one stable focus</source>
        <translation>um foco atrator</translation>
    </message>
    <message>
        <source>endemic</source>
        <translation>endêmico</translation>
    </message>
    <message>
        <source>one stable equilibrium</source>
        <translation>um equilíbrio estável</translation>
    </message>
    <message>
        <source>Periodic orbits</source>
        <translation>Órbitas periódicas</translation>
    </message>
    <message>
        <source>Periodic solutions</source>
        <translation>Soluções periódicas</translation>
    </message>
    <message>
        <source>semi-stable limit cycle</source>
        <translation>ciclo limite semiestável</translation>
    </message>
    <message>
        <source>stable periodic orbit</source>
        <translation>órbita periódica estável</translation>
    </message>
    <message>
        <source>unstable periodic orbit</source>
        <translation>órbita periódica instável</translation>
    </message>
    <message>
        <source>periodic orbit, %1</source>
        <translation>órbita periódica, caso %1</translation>
    </message>
    <message>
        <source>stable periodic solution</source>
        <translation>solução periódica estável</translation>
    </message>
    <message>
        <source>unstable periodic solution</source>
        <translation>solução periódica instável</translation>
    </message>
    <message>
        <source>periodic solution, %1</source>
        <translation>solução periódica, caso %1</translation>
    </message>
    <message>
        <source>stable limit cycle</source>
        <translation>ciclo limite estável</translation>
    </message>
    <message>
        <source>unstable limit cycle</source>
        <translation>ciclo limite instável</translation>
    </message>
    <message>
        <source>period %1, multiplier %2</source>
        <translation>período %1, multiplicador %2</translation>
    </message>
    <message>
        <source>period %1, multipliers %2</source>
        <translation>período %1, multiplicadores %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a kind of equilibrium, and its place</comment>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>%1 of period %2</source>
        <comment>a kind of cycle</comment>
        <translation>%1 de período %2</translation>
    </message>
    <message>
        <source>the equilibrium %1</source>
        <translation>o equilíbrio %1</translation>
    </message>
    <message>
        <source>the orbit itself, closed with period %1</source>
        <translation>a própria órbita, fechada, de período %1</translation>
    </message>
    <message>
        <source>none, as the orbit runs off to infinity</source>
        <translation>nenhum, pois a órbita escapa para o infinito</translation>
    </message>
    <message>
        <source>none found, as the orbit leaves the ranges</source>
        <translation>não encontrado, pois a órbita sai dos intervalos</translation>
    </message>
    <message>
        <source>none in the feasible region, which the orbit leaves</source>
        <translation>nenhum na região viável, da qual a órbita sai</translation>
    </message>
    <message>
        <source>none, as the orbit cannot be continued</source>
        <translation>nenhum, pois a órbita não pode ser prolongada</translation>
    </message>
    <message>
        <source>undecided, as the orbit did not settle while it was followed</source>
        <translation>indeterminado, pois a órbita não se acomodou enquanto foi seguida</translation>
    </message>
    <message>
        <source>basin of the cycle through %1</source>
        <translation>bacia do ciclo por %1</translation>
    </message>
    <message>
        <source>basin of %1</source>
        <translation>bacia de %1</translation>
    </message>
    <message>
        <source>forward bifurcation</source>
        <translation>bifurcação direta</translation>
    </message>
    <message>
        <source>backward bifurcation</source>
        <translation>bifurcação reversa</translation>
    </message>
    <message>
        <source>fold</source>
        <translation>dobra</translation>
    </message>
    <message>
        <source>transcritical</source>
        <translation>transcrítica</translation>
    </message>
    <message>
        <source>pitchfork</source>
        <translation>forquilha</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>duplicação de período</translation>
    </message>
    <message>
        <source>Neimark–Sacker</source>
        <translation>Neimark–Sacker</translation>
    </message>
    <message>
        <source>line of equilibria</source>
        <translation>reta de equilíbrios</translation>
    </message>
    <message>
        <source>dies out</source>
        <translation>extinção</translation>
    </message>
    <message>
        <source>a set of equilibria</source>
        <translation>um conjunto de equilíbrios</translation>
    </message>
    <message>
        <source>one outbreak</source>
        <translation>um surto</translation>
    </message>
    <message>
        <source>no outbreak</source>
        <translation>sem surto</translation>
    </message>
    <message>
        <source>a stable cycle</source>
        <translation>um ciclo estável</translation>
    </message>
    <message>
        <source>several stable cycles</source>
        <translation>vários ciclos estáveis</translation>
    </message>
    <message>
        <source>no stable equilibrium or cycle in the ranges</source>
        <translation>nenhum equilíbrio ou ciclo estável nos intervalos</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <comment>attractors that coexist</comment>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>There is no R₀, as the model names no infected compartments. Add a line such as “infected I”.</source>
        <translation>Não há R₀, pois o modelo não indica compartimentos infectados. Acrescente uma linha como “infected I”.</translation>
    </message>
    <message>
        <source>There is no R₀, as no flow or term brings the uninfected into an infected compartment. Say what the new infections are with a line such as “incidence I = β (1 - I) I”.</source>
        <translation>Não há R₀, pois nenhum fluxo ou termo leva os não infectados a um compartimento infectado. Diga quais são as novas infecções com uma linha como “incidence I = β (1 - I) I”.</translation>
    </message>
    <message>
        <source>There is no R₀, as the equation of %1 has too many terms to search for new infections. Say what they are with a line “incidence %1 = …”.</source>
        <translation>Não há R₀, pois a equação de %1 tem termos demais para a busca das novas infecções. Diga quais são com uma linha “incidence %1 = …”.</translation>
    </message>
    <message>
        <source>There is no R₀, as there is no disease-free state: %1 changes even while nobody is infected.</source>
        <translation>Não há R₀, pois não há estado livre da doença: %1 varia mesmo sem ninguém infectado.</translation>
    </message>
    <message>
        <source>There is no R₀, as %2 feeds %1 even while nobody is infected. If %2 carries the infection, list it under “infected”.</source>
        <translation>Não há R₀, pois %2 alimenta %1 mesmo sem ninguém infectado. Se %2 carrega a infecção, inclua-o em “infected”.</translation>
    </message>
    <message>
        <source>There is no R₀, as no disease-free state was found: without the infection the population does not settle.</source>
        <translation>Não há R₀, pois não se encontrou estado livre da doença: sem a infecção, a população não se estabiliza.</translation>
    </message>
    <message>
        <source>There is no R₀, as the disease-free state has nobody in it: the population starts empty or dies out by itself. Give starting values, a total or births.</source>
        <translation>Não há R₀, pois não há ninguém no estado livre da doença: a população começa vazia ou se extingue sozinha. Dê valores iniciais, um total ou nascimentos.</translation>
    </message>
    <message>
        <source>There is no R₀, as the disease-free state is unstable even without the infection.</source>
        <translation>Não há R₀, pois o estado livre da doença é instável mesmo sem a infecção.</translation>
    </message>
    <message>
        <source>There is no R₀, as the equation of %1 has no derivative at the disease-free state.</source>
        <translation>Não há R₀, pois a equação de %1 não é derivável no estado livre da doença.</translation>
    </message>
    <message>
        <source>There is no R₀, as F has a negative entry: %2 makes the new infections of %1 negative.</source>
        <translation>Não há R₀, pois F tem uma entrada negativa: %2 torna negativas as novas infecções de %1.</translation>
    </message>
    <message>
        <source>There is no R₀, as V has a positive entry off its diagonal: %2 drains %1 even while %1 is empty.</source>
        <translation>Não há R₀, pois V tem uma entrada positiva fora da diagonal: %2 retira de %1 mesmo quando %1 está vazio.</translation>
    </message>
    <message>
        <source>There is no R₀, as more leave %1 in one step than there are in it.</source>
        <translation>Não há R₀, pois em um passo saem de %1 mais indivíduos do que há nele.</translation>
    </message>
    <message>
        <source>There is no R₀, as V has no non-negative inverse: even with no new infections, the infected do not die away.</source>
        <translation>Não há R₀, pois V não tem inversa não negativa: mesmo sem novas infecções, os infectados não desaparecem.</translation>
    </message>
    <message>
        <source>There is no R₀, as the rates change with time and no instant gives a threshold. If they repeat, add a line “period …”, which in a map must be a whole number.</source>
        <translation>Não há R₀, pois as taxas variam no tempo e nenhum instante dá um limiar. Se elas se repetem, acrescente uma linha “period …”, que em um mapa deve ser um número inteiro.</translation>
    </message>
    <message>
        <source>There is no R₀, as the search for the seasonal threshold did not converge.</source>
        <translation>Não há R₀, pois a busca do limiar sazonal não convergiu.</translation>
    </message>
    <message>
        <source>There is no R₀, as a disease-free state that follows the seasons is sought only for up to %1 variables.</source>
        <translation>Não há R₀, pois só se procura um estado livre da doença sazonal com até %1 variáveis.</translation>
    </message>
    <message>
        <source>The population grows or shrinks without the disease, so R₀ tells whether the infected share of it grows, not their number.</source>
        <translation>A população cresce ou diminui sem a doença, logo R₀ diz se cresce a fração de infectados, não o seu número.</translation>
    </message>
    <message>
        <source>New infections vanish faster than the infected do, so R₀ is 0. A large enough outbreak may still take hold.</source>
        <translation>As novas infecções tendem a zero mais depressa que os infectados, logo R₀ é 0. Um surto grande o bastante ainda pode se instalar.</translation>
    </message>
    <message>
        <source>The orbit ends before the time span does, so the figures of the outbreak cover only that part.</source>
        <translation>A órbita termina antes do fim do intervalo de tempo, e os números do surto cobrem só essa parte.</translation>
    </message>
    <message>
        <source>The search for an endemic equilibrium of the regions did not converge.</source>
        <translation>A busca de um equilíbrio endêmico das regiões não convergiu.</translation>
    </message>
    <message>
        <source>With more than %1 dimensions, equilibria are not classified. The disease-free and endemic states are given with the regions.</source>
        <translation>Com mais de %1 dimensões, os equilíbrios não são classificados. Os estados livre da doença e endêmico são dados com as regiões.</translation>
    </message>
    <message>
        <source>The populations were not found to settle. Those given as settled are what travel alone would make of the starting ones.</source>
        <translation>Não se verificou que as populações se estabilizam. Os valores dados como finais são os que só as viagens produziriam a partir dos iniciais.</translation>
    </message>
    <message>
        <source>Travel changes with time or with the state. The graph of the regions shows it as it is at the start.</source>
        <translation>As viagens variam com o tempo ou com o estado. O grafo das regiões as mostra como são no início.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Não há memória suficiente para isso.</translation>
    </message>
    <message>
        <source>An internal error stopped this: %1</source>
        <translation>Um erro interno interrompeu a operação: %1</translation>
    </message>
    <message>
        <source>This is not a plain text file. Save it as text (UTF-8) and try again.</source>
        <translation>Este não é um arquivo de texto simples. Salve-o como texto (UTF-8) e tente de novo.</translation>
    </message>
    <message>
        <source>The text is damaged or cut short here. Save it again as UTF-8.</source>
        <translation>O texto está danificado ou truncado aqui. Salve-o de novo em UTF-8.</translation>
    </message>
    <message>
        <source>The model is longer than the limit of %1 MiB.</source>
        <translation>O modelo ultrapassa o limite de %1 MiB.</translation>
    </message>
    <message>
        <source>This expression is nested more than %1 levels deep.</source>
        <translation>Esta expressão tem mais de %1 níveis de aninhamento.</translation>
    </message>
    <message>
        <source>With its functions and regions written out, the model passes the limit of %1 parts.</source>
        <translation>Com suas funções e regiões expandidas, o modelo ultrapassa o limite de %1 partes.</translation>
    </message>
    <message>
        <source>The model has more than %1 variables.</source>
        <translation>O modelo tem mais de %1 variáveis.</translation>
    </message>
    <message>
        <source>The model has more than %1 regions.</source>
        <translation>O modelo tem mais de %1 regiões.</translation>
    </message>
    <message>
        <source>This name is longer than %1 characters.</source>
        <translation>Este nome tem mais de %1 caracteres.</translation>
    </message>
    <message>
        <source>The model has no equation. Write one such as x&apos; = -x, or a flow such as S -&gt; I : β S I.</source>
        <translation>O modelo não tem equações. Escreva uma, como x&apos; = -x, ou um fluxo, como S -&gt; I : β S I.</translation>
    </message>
    <message>
        <source>The character “%1” (%2) has no meaning here.</source>
        <translation>O caractere “%1” (%2) não tem significado aqui.</translation>
    </message>
    <message>
        <source>The character “%1” has no meaning here. If it was a Greek letter, it was lost on saving: save the file as UTF-8, or spell the letter out, as in beta.</source>
        <translation>O caractere “%1” não tem significado aqui. Se era uma letra grega, ela se perdeu ao salvar: salve o arquivo em UTF-8 ou escreva a letra por extenso, como em beta.</translation>
    </message>
    <message>
        <source>“%1” is not a number that can be used. Write it without thousands separators, as in 1500.25 or 1.5e3.</source>
        <translation>“%1” não é um número utilizável. Escreva-o sem separador de milhares, como em 1500.25 ou 1.5e3.</translation>
    </message>
    <message>
        <source>This line is not a statement. Write an equation (x&apos; = …), a flow (A -&gt; B : rate), a value (a = 1) or a range (x in [0, 1]).</source>
        <translation>Esta linha não é uma instrução. Escreva uma equação (x&apos; = …), um fluxo (A -&gt; B : taxa), um valor (a = 1) ou um intervalo (x in [0, 1]).</translation>
    </message>
    <message>
        <source>“%1” does not begin a statement. Did you mean “%2”?</source>
        <translation>“%1” não inicia uma instrução. Você quis dizer “%2”?</translation>
    </message>
    <message>
        <source>This statement should look like: %1</source>
        <translation>Esta instrução deve ter a forma: %1</translation>
    </message>
    <message>
        <source>“%1” cannot stand on the left of “=”. Write x&apos;, dx/dt, x(t+1), x(0), a name or f(u) there.</source>
        <translation>“%1” não pode ficar à esquerda de “=”. Escreva ali x&apos;, dx/dt, x(t+1), x(0), um nome ou f(u).</translation>
    </message>
    <message>
        <source>A range is two bounds in square brackets, with decimal points: [0, 2.5].</source>
        <translation>Um intervalo são dois extremos entre colchetes, com ponto decimal: [0, 2.5].</translation>
    </message>
    <message>
        <source>Something is missing after “%1”.</source>
        <translation>Falta algo depois de “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>“%1” não é esperado aqui.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Este parêntese ou colchete não é fechado.</translation>
    </message>
    <message>
        <source>“%1” is not declared. Give it a value, as in %1 = 1.</source>
        <translation>“%1” não foi declarado. Dê-lhe um valor, como em %1 = 1.</translation>
    </message>
    <message>
        <source>“%1” is not declared. The nearest name is “%2”.</source>
        <translation>“%1” não foi declarado. O nome mais parecido é “%2”.</translation>
    </message>
    <message>
        <source>There is no function “%1”. The nearest is “%2”.</source>
        <translation>Não existe a função “%1”. A mais parecida é “%2”.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Write %2 or %3.</source>
        <translation>“%1” admite duas leituras. Escreva %2 ou %3.</translation>
    </message>
    <message>
        <source>The function “%1” takes brackets, as in %1(x).</source>
        <translation>A função “%1” leva parênteses, como em %1(x).</translation>
    </message>
    <message>
        <source>The number of arguments of “%1” is %2, not %3. Between a function&apos;s brackets, a comma always separates arguments.</source>
        <translation>O número de argumentos de “%1” é %2, não %3. Entre os parênteses de uma função, a vírgula sempre separa argumentos.</translation>
    </message>
    <message>
        <source>“%1” is not a variable, so it cannot be used here. Name its right side in a definition and use that.</source>
        <translation>“%1” não é uma variável e não pode ser usado aqui. Dê nome ao seu lado direito em uma definição e use esse nome.</translation>
    </message>
    <message>
        <source>Write eq(%1) for the value of %1 at the equilibrium, or %1 * … for a product.</source>
        <translation>Escreva eq(%1) para o valor de %1 no equilíbrio, ou %1 * … para um produto.</translation>
    </message>
    <message>
        <source>eq(…) can be used only in “lyapunov” and “level”.</source>
        <translation>eq(…) só pode ser usado em “lyapunov” e “level”.</translation>
    </message>
    <message>
        <source>“%1” is built in and cannot be declared.</source>
        <translation>“%1” é um nome reservado e não pode ser declarado.</translation>
    </message>
    <message>
        <source>“%1” is already given on line %2.</source>
        <translation>“%1” já foi dado na linha %2.</translation>
    </message>
    <message>
        <source>“%1” is defined in terms of itself: %2.</source>
        <translation>“%1” é definido em termos de si mesmo: %2.</translation>
    </message>
    <message>
        <source>The starting value of %1 depends on itself.</source>
        <translation>O valor inicial de %1 depende de si mesmo.</translation>
    </message>
    <message>
        <source>Difference equations cannot be mixed with differential equations or flows.</source>
        <translation>Equações de diferenças não podem ser misturadas com equações diferenciais nem com fluxos.</translation>
    </message>
    <message>
        <source>Both ends are “%1”. They must differ.</source>
        <translation>A origem e o destino são “%1”. Eles devem ser diferentes.</translation>
    </message>
    <message>
        <source>“%1” is not a variable: it has no equation and no flow.</source>
        <translation>“%1” não é uma variável: não tem equação nem fluxo.</translation>
    </message>
    <message>
        <source>“%1” is not a parameter of the model.</source>
        <translation>“%1” não é um parâmetro do modelo.</translation>
    </message>
    <message>
        <source>“%1” has an incidence, so it must be listed in “infected”.</source>
        <translation>“%1” tem uma incidência, logo deve constar em “infected”.</translation>
    </message>
    <message>
        <source>“%1” is defined by other names, so it has no slider and no range.</source>
        <translation>“%1” é definido por outros nomes, logo não tem controle nem intervalo.</translation>
    </message>
    <message>
        <source>This value may use numbers and parameters, but no variable and not t.</source>
        <translation>Este valor pode usar números e parâmetros, mas não variáveis nem t.</translation>
    </message>
    <message>
        <source>The value of %1 is not a finite number.</source>
        <translation>O valor de %1 não é um número finito.</translation>
    </message>
    <message>
        <source>The value of “%1” must be greater than 0.</source>
        <translation>O valor de “%1” deve ser maior que 0.</translation>
    </message>
    <message>
        <source>The range of %1 is [%2, %3]. Its bounds must be finite, the lower one first.</source>
        <translation>O intervalo de %1 é [%2, %3]. Os extremos devem ser finitos, com o menor primeiro.</translation>
    </message>
    <message>
        <source>The compartment %1 starts at %2, but a compartment is never negative.</source>
        <translation>O compartimento %1 começa em %2, mas um compartimento nunca é negativo.</translation>
    </message>
    <message>
        <source>The axes are one or two different variables, or sums of variables: axes S, E + I.</source>
        <translation>Os eixos são uma ou duas variáveis diferentes, ou somas de variáveis: axes S, E + I.</translation>
    </message>
    <message>
        <source>A total is a sum of two or more variables, with positive numbers as weights: total S + I + R = 1.</source>
        <translation>Um total é uma soma de duas ou mais variáveis, com números positivos como pesos: total S + I + R = 1.</translation>
    </message>
    <message>
        <source>Each total needs a variable that is in no other total.</source>
        <translation>Cada total precisa de uma variável que não esteja em nenhum outro total.</translation>
    </message>
    <message>
        <source>The equations do not keep the total %1 at %2.</source>
        <translation>As equações não mantêm o total %1 em %2.</translation>
    </message>
    <message>
        <source>The starting values make %1 equal to %2, but the total is %3.</source>
        <translation>Com os valores iniciais, %1 vale %2, mas o total é %3.</translation>
    </message>
    <message>
        <source>The equations keep %1 constant, and it starts at 0. Give starting values, or set its level with a line such as: total %1 = 1</source>
        <translation>As equações mantêm %1 constante, e essa soma começa em 0. Dê valores iniciais ou fixe-a com uma linha como: total %1 = 1</translation>
    </message>
    <message>
        <source>Regions repeat a model of flows, and this model has none. Write flows such as S -&gt; I : β S I.</source>
        <translation>As regiões repetem um modelo de fluxos, e este modelo não tem nenhum. Escreva fluxos como S -&gt; I : β S I.</translation>
    </message>
    <message>
        <source>“%1” is not a region. List it in “regions”.</source>
        <translation>“%1” não é uma região. Inclua-a em “regions”.</translation>
    </message>
    <message>
        <source>“%1” has no value in the region %2.</source>
        <translation>“%1” não tem valor na região %2.</translation>
    </message>
    <message>
        <source>“%1” has a value only in regions. Say which, as in %1[%2].</source>
        <translation>“%1” só tem valor nas regiões. Diga em qual, como em %1[%2].</translation>
    </message>
    <message>
        <source>The rate of a move is per head: it is not negative and uses no variable.</source>
        <translation>A taxa de um deslocamento é per capita: não é negativa nem usa variáveis.</translation>
    </message>
    <message>
        <source>“e” is read as the number 2.718…. If it is a parameter, give it a value.</source>
        <translation>“e” é lido como o número 2,718…. Se for um parâmetro, dê-lhe um valor.</translation>
    </message>
    <message>
        <source>“%1” is read as %2: the point is a decimal point, not a thousands separator.</source>
        <translation>“%1” é lido como %2: o ponto é decimal, não um separador de milhares.</translation>
    </message>
    <message>
        <source>This line declares a name “%1”. For the statement, leave out “=”.</source>
        <translation>Esta linha declara um nome “%1”. Para usar a instrução, tire o “=”.</translation>
    </message>
    <message>
        <source>“%1”: integral (Volterra) equations are not supported.</source>
        <translation>“%1”: não há suporte a equações integrais (de Volterra).</translation>
    </message>
    <message>
        <source>“%1”: Markov processes, a kind of noise, are not supported.</source>
        <translation>“%1”: não há suporte a processos de Markov, um tipo de ruído.</translation>
    </message>
    <message>
        <source>“%1”: algebraic equations are not supported.</source>
        <translation>“%1”: não há suporte a equações algébricas.</translation>
    </message>
    <message>
        <source>XPPAUT&apos;s “%1” is not supported.</source>
        <translation>Não há suporte a “%1” do XPPAUT.</translation>
    </message>
    <message>
        <source>“%1” does not begin any XPPAUT statement that can be read.</source>
        <translation>“%1” não inicia nenhuma instrução do XPPAUT que se possa ler.</translation>
    </message>
    <message>
        <source>“%1” is not a simple array. Use x[1..9] on the left, and [j], [j+1], [j-1] or [j*2] on the right.</source>
        <translation>“%1” não é um vetor simples. Use x[1..9] à esquerda, e [j], [j+1], [j-1] ou [j*2] à direita.</translation>
    </message>
    <message>
        <source>“%1” needs whole numbers that do not change, and must stay within the names declared.</source>
        <translation>“%1” exige números inteiros constantes e deve ficar dentro dos nomes declarados.</translation>
    </message>
    <message>
        <source>“%1” is used before its line, so XPPAUT would take its value from the step before. Move its line up.</source>
        <translation>“%1” é usado antes da sua linha, e o XPPAUT tomaria o valor do passo anterior. Mova a linha para cima.</translation>
    </message>
    <message>
        <source>“%1” must be greater than 0: time runs forward.</source>
        <translation>“%1” deve ser maior que 0: o tempo avança.</translation>
    </message>
    <message>
        <source>XPPAUT reads at most %1 parameters, and %2 variables and quantities. This model has more.</source>
        <translation>O XPPAUT lê no máximo %1 parâmetros e %2 variáveis e quantidades. Este modelo tem mais.</translation>
    </message>
    <message>
        <source>The search for equilibria ran out of its budget, so some may be missing. Narrower ranges may help.</source>
        <translation>A busca de equilíbrios atingiu seu limite de cálculo; podem faltar alguns. Intervalos menores podem ajudar.</translation>
    </message>
    <message>
        <source>With these values, the equation of %1 is undefined throughout the ranges.</source>
        <translation>Com estes valores, a equação de %1 não está definida em nenhum ponto dos intervalos.</translation>
    </message>
    <message>
        <source>The search stopped at %1 equilibria. Narrow the ranges to see the rest.</source>
        <translation>A busca parou em %1 equilíbrios. Reduza os intervalos para ver os demais.</translation>
    </message>
    <message>
        <source>Equilibria were not searched for: the model has %1 dimensions, and the limit is %2.</source>
        <translation>Não se procuraram equilíbrios: o modelo tem %1 dimensões, e o limite é %2.</translation>
    </message>
    <message>
        <source>A curve of equilibria is too long to follow to its end.</source>
        <translation>Uma curva de equilíbrios é longa demais para ser seguida até o fim.</translation>
    </message>
    <message>
        <source>The equations depend on time and have no period, so the stability of constant solutions is undecided. If they repeat, add a line such as “period 2 pi”.</source>
        <translation>As equações dependem do tempo e não têm período, logo a estabilidade das soluções constantes fica indeterminada. Se elas se repetem, acrescente uma linha como “period 2 pi”.</translation>
    </message>
    <message>
        <source>The nullcline of %1 has more detail than can be drawn, so parts may be missing.</source>
        <translation>A nulóclina de %1 tem mais detalhes do que se pode desenhar; podem faltar partes.</translation>
    </message>
    <message>
        <source>%1 does not change over a whole area, which is not drawn as a nullcline.</source>
        <translation>%1 não varia em toda uma área, que não é desenhada como nulóclina.</translation>
    </message>
    <message>
        <source>attracts nearby orbits</source>
        <translation>atrai as órbitas próximas</translation>
    </message>
    <message>
        <source>repels nearby orbits</source>
        <translation>repele as órbitas próximas</translation>
    </message>
    <message>
        <source>neither attracts nor repels to first order</source>
        <translation>não atrai nem repele em primeira ordem</translation>
    </message>
    <message>
        <source>attracts where %1</source>
        <translation>atrai onde %1</translation>
    </message>
    <message>
        <source>repels where %1</source>
        <translation>repele onde %1</translation>
    </message>
    <message>
        <source>is undecided where %1</source>
        <translation>caso indeterminado onde %1</translation>
    </message>
    <message>
        <source>disease-free</source>
        <translation>livre da doença</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>role: kind</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The Floquet multipliers are beyond what can be computed.</source>
        <translation>Os multiplicadores de Floquet estão além do que se pode calcular.</translation>
    </message>
    <message>
        <source>Floquet multipliers %1</source>
        <translation>multiplicadores de Floquet %1</translation>
    </message>
    <message>
        <source>curve of equilibria with %1</source>
        <translation>curva de equilíbrios com %1</translation>
    </message>
    <message>
        <source>closed curve of equilibria</source>
        <translation>curva fechada de equilíbrios</translation>
    </message>
    <message>
        <source>curve of equilibria</source>
        <translation>curva de equilíbrios</translation>
    </message>
    <message>
        <source>set of equilibria of dimension %1</source>
        <translation>conjunto de equilíbrios de dimensão %1</translation>
    </message>
    <message>
        <source>set of equilibria of dimension %1 with %2</source>
        <translation>conjunto de equilíbrios de dimensão %1 com %2</translation>
    </message>
    <message>
        <source>attracts in some parts and repels in others</source>
        <translation>atrai em algumas partes e repele em outras</translation>
    </message>
    <message>
        <source>Interval arithmetic shows that the ranges hold no equilibrium.</source>
        <translation>A aritmética intervalar mostra que não há equilíbrio nos intervalos.</translation>
    </message>
    <message>
        <source>No equilibrium was found in the ranges.</source>
        <translation>Nenhum equilíbrio foi encontrado nos intervalos.</translation>
    </message>
    <message>
        <source>Interval arithmetic shows that the ranges hold no others.</source>
        <translation>A aritmética intervalar mostra que não há outros nos intervalos.</translation>
    </message>
    <message>
        <source>Found by a numerical search, which does not rule out others.</source>
        <translation>Resultado de busca numérica, que não exclui outros.</translation>
    </message>
    <message>
        <source>Inconclusive: the weighted divergence takes both signs.</source>
        <translation>Inconclusivo: a divergência ponderada muda de sinal.</translation>
    </message>
    <message>
        <source>Inconclusive: the weighted divergence is zero over an area.</source>
        <translation>Inconclusivo: a divergência ponderada se anula em toda uma área.</translation>
    </message>
    <message>
        <source>Inconclusive: the weight or the field is not smooth inside the region.</source>
        <translation>Inconclusivo: o peso ou o campo não é suave dentro da região.</translation>
    </message>
    <message>
        <source>No cycles: the weighted divergence keeps one sign, as shown by intervals.</source>
        <translation>Não há ciclos: a divergência ponderada mantém o sinal, como mostra a aritmética intervalar.</translation>
    </message>
    <message>
        <source>No cycles: the weighted divergence keeps one sign, shown by intervals on over 99% of the region and only sampled on the rest.</source>
        <translation>Não há ciclos: a divergência ponderada mantém o sinal, o que foi mostrado por intervalos em mais de 99% da região e só amostrado no resto.</translation>
    </message>
    <message>
        <source>No cycles, if the samples are right: the weighted divergence had one sign wherever it was tried.</source>
        <translation>Não há ciclos, se as amostras estão certas: a divergência ponderada teve o mesmo sinal em todos os pontos testados.</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>sela</translation>
    </message>
    <message>
        <source>linear centre</source>
        <translation>centro linear</translation>
    </message>
    <message>
        <source>non-hyperbolic</source>
        <translation>não hiperbólico</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>nó atrator</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>nó repulsor</translation>
    </message>
    <message>
        <source>stable focus</source>
        <translation>foco atrator</translation>
    </message>
    <message>
        <source>unstable focus</source>
        <translation>foco repulsor</translation>
    </message>
    <message>
        <source>stable star</source>
        <translation>nó estrela atrator</translation>
    </message>
    <message>
        <source>unstable star</source>
        <translation>nó estrela repulsor</translation>
    </message>
    <message>
        <source>stable degenerate node</source>
        <translation>nó impróprio atrator</translation>
    </message>
    <message>
        <source>unstable degenerate node</source>
        <translation>nó impróprio repulsor</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>estável</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instável</translation>
    </message>
    <message>
        <source>neutral</source>
        <translation>neutro</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>indeterminado</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>kind, stability</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>The step must be a number greater than 0.</source>
        <translation>O passo deve ser um número maior que 0.</translation>
    </message>
    <message>
        <source>A difference equation moves in whole steps, so the step must be a whole number.</source>
        <translation>Uma equação de diferenças avança em passos inteiros, logo o passo deve ser um número inteiro.</translation>
    </message>
    <message>
        <source>That would give more than %1 rows. Choose a longer step or a shorter time span.</source>
        <translation>Isso daria mais de %1 linhas. Escolha um passo maior ou um intervalo de tempo menor.</translation>
    </message>
    <message>
        <source>A difference equation is iterated exactly, so it takes no method of integration.</source>
        <translation>Uma equação de diferenças é iterada exatamente e não usa método de integração.</translation>
    </message>
    <message>
        <source>Chance needs a model made of flows alone, but %1 has an equation of its own.</source>
        <translation>A simulação aleatória exige um modelo só de fluxos, mas %1 tem equação própria.</translation>
    </message>
    <message>
        <source>The population must be a number greater than 0.</source>
        <translation>A população deve ser um número maior que 0.</translation>
    </message>
    <message>
        <source>The starting values look like fractions, but jumps count individuals. Give the head count in a line such as: population 1000</source>
        <translation>Os valores iniciais parecem frações, mas os saltos contam indivíduos. Dê o número de indivíduos em uma linha como: population 1000</translation>
    </message>
    <message>
        <source>The number of runs must be a whole number from 1 to %1.</source>
        <translation>O número de simulações deve ser um inteiro de 1 a %1.</translation>
    </message>
    <message>
        <source>%1 does not start at a whole number of individuals, so it is rounded to %2.</source>
        <translation>%1 não começa com um número inteiro de indivíduos e é arredondado para %2.</translation>
    </message>
    <message>
        <source>%1 starts with too many individuals to count one by one. Use the diffusion method.</source>
        <translation>%1 começa com indivíduos demais para contar um a um. Use o método de difusão.</translation>
    </message>
    <message>
        <source>%1 starts below 0, so it cannot count individuals.</source>
        <translation>%1 começa abaixo de 0, logo não pode contar indivíduos.</translation>
    </message>
    <message>
        <source>The runs would need more than %1 events in all. Use fewer runs, a smaller population or the diffusion method.</source>
        <translation>As simulações exigiriam mais de %1 eventos ao todo. Use menos simulações, uma população menor ou o método de difusão.</translation>
    </message>
    <message>
        <source>The rate of the flow %1 is undefined or infinite at t = %2.</source>
        <translation>A taxa do fluxo %1 é indefinida ou infinita em t = %2.</translation>
    </message>
    <message>
        <source>A run needs more than %1 events; it had reached t = %2. Use the diffusion method, a smaller population or a shorter time span.</source>
        <translation>Uma simulação exige mais de %1 eventos; ela chegou a t = %2. Use o método de difusão, uma população menor ou um intervalo de tempo menor.</translation>
    </message>
    <message>
        <source>A run needs more than %1 steps; it had reached t = %2. Use a shorter time span, or slow down the fastest flows.</source>
        <translation>Uma simulação exige mais de %1 passos; ela chegou a t = %2. Use um intervalo de tempo menor ou reduza os fluxos mais rápidos.</translation>
    </message>
    <message>
        <source>The orbit blows up: it grows without bound near t = %1.</source>
        <translation>A órbita explode: cresce sem limite perto de t = %1.</translation>
    </message>
    <message>
        <source>The orbit leaves the domain at t = %1: the equations are undefined beyond it.</source>
        <translation>A órbita sai do domínio em t = %1: além dele as equações não estão definidas.</translation>
    </message>
    <message>
        <source>The orbit leaves the region on view at t = %1.</source>
        <translation>A órbita sai da região visível em t = %1.</translation>
    </message>
    <message>
        <source>The orbit was stopped at t = %1.</source>
        <translation>A órbita foi interrompida em t = %1.</translation>
    </message>
    <message>
        <source>The orbit cannot be followed beyond t = %1, where the steps shrink to nothing.</source>
        <translation>Não é possível seguir a órbita além de t = %1, onde os passos tendem a zero.</translation>
    </message>
    <message>
        <source>The orbit was given up at t = %1, as it takes too many steps.</source>
        <translation>A órbita foi abandonada em t = %1, por exigir passos demais.</translation>
    </message>
    <message>
        <source>%1 fell below 1e-300 and was taken as 0. In exact arithmetic it would grow again.</source>
        <translation>%1 caiu abaixo de 1e-300 e foi tomado como 0. Em aritmética exata, voltaria a crescer.</translation>
    </message>
    <message>
        <source>Euler</source>
        <translation>Euler</translation>
    </message>
    <message>
        <source>Heun</source>
        <translation>Heun</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>Ponto médio</translation>
    </message>
    <message>
        <source>Runge–Kutta 4</source>
        <translation>Runge–Kutta 4</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>The more individuals, the closer the runs keep to the equations</source>
        <translation>Quanto mais indivíduos, mais perto das equações ficam as simulações</translation>
    </message>
    <message>
        <source>Exact jumps of one individual, or their diffusion limit, which is quicker in a large population</source>
        <translation>Saltos exatos de um indivíduo, ou seu limite de difusão, mais rápido em populações grandes</translation>
    </message>
    <message>
        <source>Jumps</source>
        <translation>Saltos</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Difusão</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Simulações</translation>
    </message>
    <message>
        <source>How many runs are summarised</source>
        <translation>Quantas simulações são resumidas</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>The same seed gives the same runs</source>
        <translation>A mesma semente dá as mesmas simulações</translation>
    </message>
    <message>
        <source>Random runs</source>
        <translation>Simulações aleatórias</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>equations</source>
        <translation>equações</translation>
    </message>
    <message>
        <source>median</source>
        <translation>mediana</translation>
    </message>
    <message>
        <source>50% and 90% of %1 runs</source>
        <translation>50% e 90% de %1 simulações</translation>
    </message>
    <message>
        <source>The start is rounded to whole individuals.</source>
        <translation>O início é arredondado para indivíduos inteiros.</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>simulações</translation>
    </message>
    <message>
        <source>individuals in %1 at the end</source>
        <translation>indivíduos em %1 no final</translation>
    </message>
    <message>
        <source>final size (cases)</source>
        <translation>tamanho final (casos)</translation>
    </message>
    <message>
        <source>%1 die out early</source>
        <translation>extinção precoce: %1</translation>
    </message>
    <message>
        <source>The runs are hidden until the answer is shown.</source>
        <translation>As simulações ficam ocultas até a resposta ser revelada.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Simulando…</translation>
    </message>
    <message>
        <source>A run dies out early if it infects less than %1 of the population.</source>
        <translation>Há extinção precoce se menos de %1 da população se infecta.</translation>
    </message>
    <message>
        <source>Random runs of %1 around the solution of the equations, and a histogram of how they end.</source>
        <translation>Simulações aleatórias de %1 em torno da solução das equações, e um histograma de como terminam.</translation>
    </message>
    <message>
        <source>The compartment on view</source>
        <translation>O compartimento mostrado</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Acaso</translation>
    </message>
    <message>
        <source>Open a table of observations</source>
        <translation>Abrir uma tabela de observações</translation>
    </message>
    <message>
        <source>What to do with the data</source>
        <translation>O que fazer com os dados</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Early growth</source>
        <translation>Fase inicial</translation>
    </message>
    <message>
        <source>Set the model against observations</source>
        <translation>Compare o modelo com observações</translation>
    </message>
    <message>
        <source>Open a table, drop one on the window, or paste cells from a spreadsheet.</source>
        <translation>Abra uma tabela, arraste uma para a janela ou cole células de uma planilha.</translation>
    </message>
    <message>
        <source>There is no data yet.</source>
        <translation>Ainda não há dados.</translation>
    </message>
    <message>
        <source>Open a table…</source>
        <translation>Abrir uma tabela…</translation>
    </message>
    <message>
        <source>A column of the table</source>
        <translation>Uma coluna da tabela</translation>
    </message>
    <message>
        <source>observes</source>
        <translation>observa</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove the data from the scene</source>
        <translation>Remover os dados da cena</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Dados: %1</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>The parameters and starting values to fit</source>
        <translation>Os parâmetros e valores iniciais a ajustar</translation>
    </message>
    <message>
        <source>Values to fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Ajustando</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>ajuste</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>resíduo</translation>
    </message>
    <message>
        <source>Sum of squares: %1 now, %2 with the fit</source>
        <translation>Soma de quadrados: %1 agora, %2 com o ajuste</translation>
    </message>
    <message>
        <source>Sum of squares: %1</source>
        <translation>Soma de quadrados: %1</translation>
    </message>
    <message>
        <source>Give the model the fitted values</source>
        <translation>Dar ao modelo os valores ajustados</translation>
    </message>
    <message>
        <source>Tick the values to fit, in the list above.</source>
        <translation>Marque na lista acima os valores a ajustar.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>The data beside the model&apos;s curves, and the residuals against time.</source>
        <translation>Os dados ao lado das curvas do modelo, e os resíduos em função do tempo.</translation>
    </message>
    <message>
        <source>Drag to choose the days</source>
        <translation>Arraste para escolher os dias</translation>
    </message>
    <message>
        <source>rate %1,  %2</source>
        <translation>taxa %1,  %2</translation>
    </message>
    <message>
        <source>doubling time %1</source>
        <translation>tempo de duplicação %1</translation>
    </message>
    <message>
        <source>halving time %1</source>
        <translation>cai à metade a cada %1</translation>
    </message>
    <message>
        <source>β and R₀ need a model with infected compartments, a disease-free state and no seasons.</source>
        <translation>β e R₀ exigem um modelo com compartimentos infectados, um estado livre da doença e sem sazonalidade.</translation>
    </message>
    <message>
        <source>sets</source>
        <translation>define</translation>
    </message>
    <message>
        <source>The parameter that is set to make the model grow at this rate</source>
        <translation>O parâmetro que é alterado para o modelo crescer a essa taxa</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Make the model grow like the data</source>
        <translation>Fazer o modelo crescer como os dados</translation>
    </message>
    <message>
        <source>Counts on a logarithmic scale. Their growth rate is %1.</source>
        <translation>Contagens em escala logarítmica. A taxa de crescimento é %1.</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>Diagrama de bifurcação</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a kind of bifurcation, and its value</comment>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>ciclo estável</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>ciclo instável</translation>
    </message>
    <message>
        <source>where an orbit ends up</source>
        <translation>destino de uma órbita</translation>
    </message>
    <message>
        <source>Bifurcation diagram in %1.</source>
        <translation>Diagrama de bifurcação em %1.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Following the branches…</source>
        <translation>Seguindo os ramos…</translation>
    </message>
    <message>
        <source>Periodic solutions are shown at t = 0.</source>
        <translation>As soluções periódicas são mostradas em t = 0.</translation>
    </message>
    <message>
        <source>Bifurcation</source>
        <translation>Bifurcação</translation>
    </message>
    <message>
        <source>Limit sets</source>
        <translation>Conjuntos limite</translation>
    </message>
    <message>
        <source>%1 were found in all.</source>
        <translation>Total encontrado: %1.</translation>
    </message>
    <message>
        <source>The selected orbit</source>
        <translation>A órbita selecionada</translation>
    </message>
    <message>
        <source>ω-limit: %1</source>
        <translation>ω-limite: %1</translation>
    </message>
    <message>
        <source>α-limit: %1</source>
        <translation>α-limite: %1</translation>
    </message>
    <message>
        <source>It is hyperbolic, so near it each picture is a distortion of the other (Hartman–Grobman). Zoom in to see them agree.</source>
        <translation>É hiperbólico: perto dele, cada retrato é uma deformação do outro (Hartman–Grobman). Amplie para vê-los coincidir.</translation>
    </message>
    <message>
        <source>A multiplier lies on the unit circle, so Hartman–Grobman does not apply: the nonlinear terms decide.</source>
        <translation>Há um multiplicador no círculo unitário, e Hartman–Grobman não se aplica: os termos não lineares decidem.</translation>
    </message>
    <message>
        <source>An eigenvalue has real part 0, so Hartman–Grobman does not apply: the nonlinear terms decide.</source>
        <translation>Um autovalor tem parte real 0, e Hartman–Grobman não se aplica: os termos não lineares decidem.</translation>
    </message>
    <message>
        <source>There is no equilibrium in view to linearise about.</source>
        <translation>Não há equilíbrio à vista em torno do qual linearizar.</translation>
    </message>
    <message>
        <source>The equations have no derivative at this equilibrium.</source>
        <translation>As equações não são deriváveis neste equilíbrio.</translation>
    </message>
    <message>
        <source>Choose two axes to see the linearisation.</source>
        <translation>Escolha dois eixos para ver a linearização.</translation>
    </message>
    <message>
        <source>Orbits are projected.</source>
        <translation>As órbitas são projetadas.</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>The system</source>
        <translation>O sistema</translation>
    </message>
    <message>
        <source>Its linearisation</source>
        <translation>Sua linearização</translation>
    </message>
    <message>
        <source>The system beside its linearisation at the selected equilibrium.</source>
        <translation>O sistema ao lado de sua linearização no equilíbrio selecionado.</translation>
    </message>
    <message>
        <source>Linearisation</source>
        <translation>Linearização</translation>
    </message>
    <message>
        <source>Click or drag in the picture to move this parameter&apos;s slider.</source>
        <translation>Clique ou arraste na figura para mover o controle deste parâmetro.</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Map of regimes</source>
        <translation>Mapa de regimes</translation>
    </message>
    <message>
        <source>Map of which attractors exist, over %1 and %2.</source>
        <translation>Mapa dos atratores existentes, em função de %1 e %2.</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>Regimes</translation>
    </message>
    <message>
        <source>on the threshold</source>
        <translation>no limiar</translation>
    </message>
    <message>
        <source>the infected share grows</source>
        <translation>a fração infectada cresce</translation>
    </message>
    <message>
        <source>a small infected share fades</source>
        <translation>uma pequena fração infectada some</translation>
    </message>
    <message>
        <source>it can invade</source>
        <translation>a doença pode invadir</translation>
    </message>
    <message>
        <source>a few cases die out</source>
        <translation>poucos casos se extinguem</translation>
    </message>
    <message>
        <source>it persists</source>
        <translation>a doença persiste</translation>
    </message>
    <message>
        <source>yet many cases may persist</source>
        <translation>mas muitos casos podem persistir</translation>
    </message>
    <message>
        <source>an outbreak can start</source>
        <translation>pode haver surto</translation>
    </message>
    <message>
        <source>it dies out</source>
        <translation>a doença se extingue</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The outbreak on the selected orbit</source>
        <translation>O surto na órbita selecionada</translation>
    </message>
    <message>
        <source>Finding where R₀ = 1</source>
        <translation>Procurando onde R₀ = 1</translation>
    </message>
    <message>
        <source>A flow diagram is drawn for up to %1 compartments.</source>
        <translation>O diagrama de fluxos é desenhado para até %1 compartimentos.</translation>
    </message>
    <message>
        <source>Thickness follows the flow at %1.</source>
        <translation>A espessura indica o fluxo em %1.</translation>
    </message>
    <message>
        <source>Thickness follows the flow in all regions together at %1; travel is not drawn.</source>
        <translation>A espessura indica o fluxo somado das regiões em %1; as viagens não aparecem.</translation>
    </message>
    <message>
        <source>Flow diagram. Compartments: %1. Flows: %2.</source>
        <translation>Diagrama de fluxos. Compartimentos: %1. Fluxos: %2.</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Fluxos</translation>
    </message>
    <message>
        <source>New infections in %1: %2</source>
        <translation>Novas infecções em %1: %2</translation>
    </message>
    <message>
        <source>At the disease-free state every variable is 0.</source>
        <translation>No estado livre da doença, todas as variáveis são 0.</translation>
    </message>
    <message>
        <source>Disease-free, in proportion: %1</source>
        <translation>Livre da doença, em proporção: %1</translation>
    </message>
    <message>
        <source>Disease-free state: %1</source>
        <translation>Estado livre da doença: %1</translation>
    </message>
    <message>
        <source>Next generation</source>
        <translation>Matriz da próxima geração</translation>
    </message>
    <message>
        <source>%1 is the rate at which one case infects, and %2 the rate at which it ends.</source>
        <translation>%1 é a taxa com que um caso infecta, e %2, a taxa com que ele termina.</translation>
    </message>
    <message>
        <source>Rows of zeros are left out.</source>
        <translation>As linhas nulas são omitidas.</translation>
    </message>
    <message>
        <source>%1 and %2 are means over the period.</source>
        <translation>%1 e %2 são médias no período.</translation>
    </message>
    <message>
        <source>In a map, %2 is the identity less the transitions %3.</source>
        <translation>Em um mapa, %2 é a identidade menos as transições %3.</translation>
    </message>
    <message>
        <source>Finding elasticities</source>
        <translation>Calculando as elasticidades</translation>
    </message>
    <message>
        <source>Largest shares by route</source>
        <translation>Maiores parcelas por via</translation>
    </message>
    <message>
        <source>Share of each route</source>
        <translation>Parcela de cada via</translation>
    </message>
    <message>
        <source>Largest elasticities</source>
        <translation>Maiores elasticidades</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elasticidades</translation>
    </message>
    <message>
        <source>The per cent by which %1 moves when a parameter rises by one per cent.</source>
        <translation>A variação percentual de %1 quando um parâmetro sobe um por cento.</translation>
    </message>
    <message>
        <source>F and V in symbols</source>
        <translation>F e V em símbolos</translation>
    </message>
    <message>
        <source>R₀</source>
        <translation>R₀</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>What the phase plane and the time series show: one region, or the sum over all</source>
        <translation>O que o plano de fase e a série temporal mostram: uma região ou a soma de todas</translation>
    </message>
    <message>
        <source>the sum</source>
        <translation>a soma</translation>
    </message>
    <message>
        <source>The rate per head of this travel</source>
        <translation>A taxa per capita desta viagem</translation>
    </message>
    <message>
        <source>Delete arc</source>
        <translation>Excluir arco</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Em %1</translation>
    </message>
    <message>
        <source>The selected region&apos;s own value</source>
        <translation>O valor próprio da região selecionada</translation>
    </message>
    <message>
        <source>Add region</source>
        <translation>Nova região</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabela…</translation>
    </message>
    <message>
        <source>All rates and values as a matrix, which can be pasted from a spreadsheet</source>
        <translation>Todas as taxas e valores em uma matriz, que pode ser colada de uma planilha</translation>
    </message>
    <message>
        <source>Regions and travel</source>
        <translation>Regiões e viagens</translation>
    </message>
    <message>
        <source>Each row holds the rates per head from that region to the others, then its own values. A block pasted from a spreadsheet goes in at the selected cell, or by name if its first row and column are names.</source>
        <translation>Cada linha traz as taxas per capita daquela região para as outras e, depois, os valores da região. Um bloco colado de uma planilha entra na célula selecionada, ou pelos nomes, se a primeira linha e a primeira coluna forem nomes.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>The clipboard holds no cells.</source>
        <translation>Não há células na área de transferência.</translation>
    </message>
    <message>
        <source>A block of %1 by %2 cells does not fit here. To add regions, copy their names too, in the first row and column.</source>
        <translation>Um bloco de %1 por %2 células não cabe aqui. Para adicionar regiões, copie também seus nomes, na primeira linha e na primeira coluna.</translation>
    </message>
    <message>
        <source>Every pasted row and column needs a name that begins with a letter.</source>
        <translation>Cada linha e coluna colada precisa de um nome que comece com uma letra.</translation>
    </message>
    <message>
        <source>A model can have up to %1 regions.</source>
        <translation>Um modelo pode ter até %1 regiões.</translation>
    </message>
    <message>
        <source>the rate from %1 to %2</source>
        <translation>a taxa de %1 para %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>The rate from %1 to %2 cannot be negative.</source>
        <translation>A taxa de %1 para %2 não pode ser negativa.</translation>
    </message>
    <message>
        <source>Edit the regions</source>
        <translation>Editar as regiões</translation>
    </message>
    <message>
        <source>Size: population at %1.</source>
        <translation>Tamanho: população em %1.</translation>
    </message>
    <message>
        <source>Size: population. Colour: prevalence, to %2.</source>
        <translation>Tamanho: população. Cor: prevalência, até %2.</translation>
    </message>
    <message>
        <source>At %1. Size: population. Colour: prevalence, to %2.</source>
        <translation>Em %1. Tamanho: população. Cor: prevalência, até %2.</translation>
    </message>
    <message>
        <source>Only the %1 busiest arcs are drawn.</source>
        <translation>Só são desenhados os %1 arcos mais movimentados.</translation>
    </message>
    <message>
        <source>Drag from one region to another to draw an arc</source>
        <translation>Arraste de uma região a outra para criar um arco</translation>
    </message>
    <message>
        <source>Network: %1</source>
        <translation>Rede: %1</translation>
    </message>
    <message>
        <source>Network: %1, between %2 and %3</source>
        <translation>Rede: %1, entre %2 e %3</translation>
    </message>
    <message>
        <source>Network: %1; the regions&apos; own run from %2 to %3</source>
        <translation>Rede: %1; os das regiões vão de %2 a %3</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Região</translation>
    </message>
    <message>
        <source>Settles at</source>
        <translation>Pop. final</translation>
    </message>
    <message>
        <source>Own %1</source>
        <translation>%1 próprio</translation>
    </message>
    <message>
        <source>Ends up</source>
        <translation>Desfecho</translation>
    </message>
    <message>
        <source>Infected</source>
        <translation>Infectados</translation>
    </message>
    <message>
        <source>Disease-free state in %1: %2</source>
        <translation>Estado livre da doença em %1: %2</translation>
    </message>
    <message>
        <source>Endemic state in %1: %2</source>
        <translation>Estado endêmico em %1: %2</translation>
    </message>
    <message>
        <source>Settling the regions…</source>
        <translation>Equilibrando as regiões…</translation>
    </message>
    <message>
        <source>The figures below are for earlier values.</source>
        <translation>Os números abaixo são de valores anteriores.</translation>
    </message>
    <message>
        <source>The first %1 regions of %2:</source>
        <translation>As primeiras %1 regiões de %2:</translation>
    </message>
    <message>
        <source>Click a region or an arc to edit it; drag between regions to draw an arc.</source>
        <translation>Clique em uma região ou arco para editar; arraste entre regiões para criar um arco.</translation>
    </message>
    <message>
        <source>Network of regions. Regions: %1. Arcs: %2.</source>
        <translation>Rede de regiões. Regiões: %1. Arcos: %2.</translation>
    </message>
    <message>
        <source>Highest at the end: %1 at %2</source>
        <translation>Máximo no final: %1 em %2</translation>
    </message>
    <message>
        <source>Highest at the start: %1 at %2</source>
        <translation>Máximo no início: %1 em %2</translation>
    </message>
    <message>
        <source>Peak: %1 at %2</source>
        <translation>Pico: %1 em %2</translation>
    </message>
    <message>
        <source>Infections by %2: %1 per head</source>
        <translation>Infecções até %2: %1 por pessoa</translation>
    </message>
    <message>
        <source>Infections by %2: %1</source>
        <translation>Infecções até %2: %1</translation>
    </message>
    <message>
        <source>Final size: %1 of the population</source>
        <translation>Tamanho final: %1 da população</translation>
    </message>
    <message>
        <source>Final size: %1 infections</source>
        <translation>Tamanho final: %1 infecções</translation>
    </message>
    <message>
        <source>%1 infected</source>
        <translation>%1 infectados</translation>
    </message>
    <message>
        <source>This counts one passage between host and vector. The classical number, from host to host, is %1.</source>
        <translation>Este conta uma só passagem entre hospedeiro e vetor. O número clássico, de hospedeiro a hospedeiro, é %1.</translation>
    </message>
    <message>
        <source>Doubling time at first: %1</source>
        <translation>Tempo de duplicação inicial: %1</translation>
    </message>
    <message>
        <source>Herd immunity: %1 of the hosts</source>
        <translation>Imunidade de rebanho: %1 dos hospedeiros</translation>
    </message>
    <message>
        <source>Herd immunity: %1</source>
        <translation>Imunidade de rebanho: %1</translation>
    </message>
    <message>
        <source>To prevent it, vaccinate %1 of the susceptible</source>
        <translation>Para evitá-lo, vacine %1 dos suscetíveis</translation>
    </message>
    <message>
        <source>Strongly connected: each reaches all others.</source>
        <translation>Fortemente conexa: cada região alcança todas.</translation>
    </message>
    <message>
        <source>Reducible: %1 strong components.</source>
        <translation>Redutível: %1 componentes fortemente conexas.</translation>
    </message>
    <message>
        <source>Sources: %1.</source>
        <translation>Fontes: %1.</translation>
    </message>
    <message>
        <source>Passed through: %1.</source>
        <translation>De passagem: %1.</translation>
    </message>
    <message>
        <source>Attractors: %1.</source>
        <translation>Atratores: %1.</translation>
    </message>
    <message>
        <source>never reached</source>
        <translation>não atingida</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vazia</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>desconhecido</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The moment on view, along the selected orbit</source>
        <translation>O instante mostrado, ao longo da órbita selecionada</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>o mapa</translation>
    </message>
    <message>
        <source>Click to start an orbit</source>
        <translation>Clique para iniciar uma órbita</translation>
    </message>
    <message>
        <source>Cobweb diagram of %1.</source>
        <translation>Diagrama de teia de %1.</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Teia</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eixo horizontal</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Eixo vertical</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>Início…</translation>
    </message>
    <message>
        <source>Type the exact start of an orbit</source>
        <translation>Digitar a condição inicial exata de uma órbita</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Preencher</translation>
    </message>
    <message>
        <source>Fill the plane with well-spaced orbits</source>
        <translation>Preencher o plano com órbitas bem espaçadas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Remove every orbit and sketch</source>
        <translation>Remover todas as órbitas e esboços</translation>
    </message>
    <message>
        <source>Undo zooming and panning (Home)</source>
        <translation>Desfazer o zoom e o deslocamento (Home)</translation>
    </message>
    <message>
        <source>Slice at equilibrium</source>
        <translation>Corte no equilíbrio</translation>
    </message>
    <message>
        <source>Take the slice through the selected equilibrium, not through the orbit at the time cursor</source>
        <translation>Fazer o corte pelo equilíbrio selecionado, e não pela órbita no cursor de tempo</translation>
    </message>
    <message>
        <source>all regions</source>
        <translation>todas as regiões</translation>
    </message>
    <message>
        <source>Orbits are projected; the field is a slice.</source>
        <translation>As órbitas são projetadas; o campo é um corte.</translation>
    </message>
    <message>
        <source>Orbits are projected; the field is a slice at %1.</source>
        <translation>As órbitas são projetadas; o campo é um corte em %1.</translation>
    </message>
    <message>
        <source>Phase line of %1.</source>
        <translation>Linha de fase de %1.</translation>
    </message>
    <message>
        <source>Phase plane of %1 and %2.</source>
        <translation>Plano de fase de %1 e %2.</translation>
    </message>
    <message>
        <source>Equilibria: %1, of which stable: %2.</source>
        <translation>Equilíbrios: %1, dos quais estáveis: %2.</translation>
    </message>
    <message>
        <source>Arrow keys move a crosshair and Enter starts an orbit there.</source>
        <translation>As setas movem uma mira, e Enter inicia uma órbita ali.</translation>
    </message>
    <message>
        <source>The field is that of %1.</source>
        <translation>O campo é o de %1.</translation>
    </message>
    <message>
        <source>Click a start, then drag to sketch its orbit</source>
        <translation>Marque o início e arraste para esboçar</translation>
    </message>
    <message>
        <source>Phase portrait</source>
        <translation>Retrato de fase</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidade</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>A projection onto three axes.</source>
        <translation>Uma projeção em três eixos.</translation>
    </message>
    <message>
        <source>Drag to rotate</source>
        <translation>Arraste para girar</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Orbits in the space of %1, %2 and %3.</source>
        <translation>Órbitas no espaço de %1, %2 e %3.</translation>
    </message>
    <message>
        <source>3-D</source>
        <translation>3-D</translation>
    </message>
    <message>
        <source>Start of an orbit</source>
        <translation>Condição inicial de uma órbita</translation>
    </message>
    <message>
        <source>Add an orbit</source>
        <translation>Adicionar uma órbita</translation>
    </message>
    <message>
        <source>Move the selected orbit</source>
        <translation>Mover a órbita selecionada</translation>
    </message>
    <message>
        <source>That start is outside the feasible region.</source>
        <translation>Esse ponto inicial está fora da região viável.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <comment>count × kind</comment>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Constant solutions</source>
        <translation>Soluções constantes</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Procurando…</translation>
    </message>
    <message>
        <source>There are %1 in all. Click one in the plane to see it here.</source>
        <translation>São %1 ao todo. Clique em um no plano para vê-lo aqui.</translation>
    </message>
    <message>
        <source>There are %1 sets of equilibria in all.</source>
        <translation>Há %1 conjuntos de equilíbrios ao todo.</translation>
    </message>
    <message>
        <source>The function is undefined along the selected orbit.</source>
        <translation>A função não está definida ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>%1 is constant along the selected orbit.</source>
        <translation>%1 é constante ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>%1 never rises along the selected orbit.</source>
        <translation>%1 nunca cresce ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>%1 rises along the selected orbit where the line is thick.</source>
        <translation>%1 cresce ao longo da órbita selecionada onde a linha é grossa.</translation>
    </message>
    <message>
        <source>Lyapunov</source>
        <translation>Lyapunov</translation>
    </message>
    <message>
        <source>All hold, so every root is inside the unit circle: it is stable.</source>
        <translation>Todas valem, logo toda raiz está dentro do círculo unitário: é estável.</translation>
    </message>
    <message>
        <source>All hold, so every root has a negative real part: it is stable.</source>
        <translation>Todas valem, logo toda raiz tem parte real negativa: é estável.</translation>
    </message>
    <message>
        <source>A root lies on the unit circle, where this test cannot show stability.</source>
        <translation>Há uma raiz sobre o círculo unitário, onde este critério não mostra estabilidade.</translation>
    </message>
    <message>
        <source>A root has real part 0, where this test cannot show stability.</source>
        <translation>Uma raiz tem parte real 0, caso em que este critério não mostra estabilidade.</translation>
    </message>
    <message>
        <source>Not all hold: a root is outside the unit circle, so it is unstable.</source>
        <translation>Nem todas valem: há uma raiz fora do círculo unitário, logo é instável.</translation>
    </message>
    <message>
        <source>Not all hold: a root has a positive real part, so it is unstable.</source>
        <translation>Nem todas valem: uma raiz tem parte real positiva, logo é instável.</translation>
    </message>
    <message>
        <source>Jury</source>
        <translation>Jury</translation>
    </message>
    <message>
        <source>Routh–Hurwitz</source>
        <translation>Routh–Hurwitz</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>vale</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>falha</translation>
    </message>
    <message>
        <source>borderline</source>
        <translation>no limite</translation>
    </message>
    <message>
        <source>%1 is the characteristic polynomial of the monodromy matrix.</source>
        <translation>%1 é o polinômio característico da matriz de monodromia.</translation>
    </message>
    <message>
        <source>%1 is the characteristic polynomial of the Jacobian.</source>
        <translation>%1 é o polinômio característico da jacobiana.</translation>
    </message>
    <message>
        <source>%1 is the last entry over the first in row %2 of Jury&apos;s table.</source>
        <translation>%1 é a última entrada dividida pela primeira na linha %2 da tabela de Jury.</translation>
    </message>
    <message>
        <source>%1 is the leading minor of order %2 of the Hurwitz matrix.</source>
        <translation>%1 é o menor principal líder de ordem %2 da matriz de Hurwitz.</translation>
    </message>
    <message>
        <source>the equilibrium nearest to the start</source>
        <translation>o equilíbrio mais próximo do ponto inicial</translation>
    </message>
    <message>
        <source>The conditions are shown up to %1 dimensions; here the eigenvalues decide.</source>
        <translation>As condições são mostradas até a dimensão %1; aqui os autovalores decidem.</translation>
    </message>
    <message>
        <source>The stability conditions of the selected equilibrium: %1.</source>
        <translation>As condições de estabilidade do equilíbrio selecionado: %1.</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Estabilidade</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nó</translation>
    </message>
    <message>
        <source>focus</source>
        <translation>foco</translation>
    </message>
    <message>
        <source>trace %1</source>
        <translation>traço %1</translation>
    </message>
    <message>
        <source>determinant %1</source>
        <translation>determinante %1</translation>
    </message>
    <message>
        <source>real part</source>
        <translation>parte real</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <translation>parte imaginária</translation>
    </message>
    <message>
        <source>Leading 2 of %1 eigenvalues</source>
        <translation>Par dominante (de %1)</translation>
    </message>
    <message>
        <source>The point lies beyond the frame.</source>
        <translation>O ponto está fora do quadro.</translation>
    </message>
    <message>
        <source>Along the set of equilibria</source>
        <translation>No conjunto de equilíbrios</translation>
    </message>
    <message>
        <source>No equilibrium in the ranges</source>
        <translation>Sem equilíbrio nos intervalos</translation>
    </message>
    <message>
        <source>No linearisation</source>
        <translation>Sem linearização</translation>
    </message>
    <message>
        <source>Of the map over one period.</source>
        <translation>Do mapa de um período.</translation>
    </message>
    <message>
        <source>In one dimension the only eigenvalue is the slope at the equilibrium.</source>
        <translation>Em dimensão um, o único autovalor é a inclinação no equilíbrio.</translation>
    </message>
    <message>
        <source>Multipliers</source>
        <translation>Multiplicadores</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Drag the point</source>
        <translation>Arraste o ponto</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>Traço e determinante</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Autovalores</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>The trace–determinant plane. Selected: %1, with %2.</source>
        <translation>O plano traço-determinante. Selecionado: %1, com %2.</translation>
    </message>
    <message>
        <source>Trace–determinant</source>
        <translation>Traço-determinante</translation>
    </message>
    <message>
        <source>The answer is hidden.</source>
        <translation>A resposta está oculta.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>The method with fixed steps</source>
        <translation>O método de passo fixo</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>%1: slope %2</source>
        <translation>%1: inclinação %2</translation>
    </message>
    <message>
        <source>Errors of fixed steps</source>
        <translation>Erros com passo fixo</translation>
    </message>
    <message>
        <source>step</source>
        <translation>passo</translation>
    </message>
    <message>
        <source>greatest error</source>
        <translation>erro máximo</translation>
    </message>
    <message>
        <source>No order shows: these steps are all exact, or all lose the orbit. Try a shorter time span.</source>
        <translation>A ordem não aparece: estes passos são todos exatos, ou todos perdem a órbita. Tente um intervalo de tempo menor.</translation>
    </message>
    <message>
        <source>The slope at the shortest steps is the order of the method.</source>
        <translation>A inclinação nos menores passos é a ordem do método.</translation>
    </message>
    <message>
        <source>Click to try a step on the orbit</source>
        <translation>Clique para testar um passo na órbita</translation>
    </message>
    <message>
        <source>Euler and other fixed steps</source>
        <translation>Euler e outros de passo fixo</translation>
    </message>
    <message>
        <source>Step error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>%1, step %2: breaks down</source>
        <translation>%1, passo %2: falha</translation>
    </message>
    <message>
        <source>%1, step %2: error below %3</source>
        <translation>%1, passo %2: erro abaixo de %3</translation>
    </message>
    <message>
        <source>%1, step %2: error up to %3</source>
        <translation>%1, passo %2: erro de até %3</translation>
    </message>
    <message>
        <source>incidence</source>
        <translation>incidência</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Séries</translation>
    </message>
    <message>
        <source>One region, or the sum over all</source>
        <translation>Uma região ou a soma de todas</translation>
    </message>
    <message>
        <source>All regions</source>
        <translation>Todas as regiões</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Escala log</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>The time at which orbits start</source>
        <translation>O instante em que as órbitas começam</translation>
    </message>
    <message>
        <source>The time at which orbits end</source>
        <translation>O instante em que as órbitas terminam</translation>
    </message>
    <message>
        <source>Whole span</source>
        <translation>Ver tudo</translation>
    </message>
    <message>
        <source>Compartments are summed over all regions.</source>
        <translation>Os compartimentos são somados sobre todas as regiões.</translation>
    </message>
    <message>
        <source>The time series is hidden until the answer is shown.</source>
        <translation>A série temporal fica oculta até a resposta ser revelada.</translation>
    </message>
    <message>
        <source>Time series of %1 along the selected orbit.</source>
        <translation>Série temporal de %1 ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>On a plot, with the pointer</source>
        <translation>No gráfico, com o mouse</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clique</translation>
    </message>
    <message>
        <source>Add an orbit, or select</source>
        <translation>Adicionar uma órbita ou selecionar</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastar</translation>
    </message>
    <message>
        <source>Move a start or a note; pan</source>
        <translation>Mover um início, uma nota ou a vista</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Roda</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clique direito</translation>
    </message>
    <message>
        <source>On a plot, with the keys</source>
        <translation>No gráfico, com o teclado</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Setas</translation>
    </message>
    <message>
        <source>Move the crosshair</source>
        <translation>Mover a mira</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Click at the crosshair</source>
        <translation>Clicar na posição da mira</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Home</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Restaurar a vista</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Delete</translation>
    </message>
    <message>
        <source>Delete the selected orbit</source>
        <translation>Excluir a órbita selecionada</translation>
    </message>
    <message>
        <source>On a slider</source>
        <translation>No controle deslizante</translation>
    </message>
    <message>
        <source>Move by a hundredth of the range</source>
        <translation>Mover um centésimo do intervalo</translation>
    </message>
    <message>
        <source>Notes go on the phase plane. Bring it on view first.</source>
        <translation>As notas ficam no plano de fase. Exiba-o primeiro.</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Adicionar uma nota</translation>
    </message>
    <message>
        <source>Words to put on the plot:</source>
        <translation>Texto a pôr no gráfico:</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Adicionar um passo</translation>
    </message>
    <message>
        <source>Caption of the step:</source>
        <translation>Legenda do passo:</translation>
    </message>
    <message>
        <source>Edit the caption</source>
        <translation>Editar a legenda</translation>
    </message>
    <message>
        <source>Edit the title</source>
        <translation>Editar o título</translation>
    </message>
    <message>
        <source>Title of the lesson:</source>
        <translation>Título da aula:</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Teclas e gestos</translation>
    </message>
    <message>
        <source>About Retrato</source>
        <translation>Sobre o Retrato</translation>
    </message>
    <message>
        <source>A phase-portrait explorer for teaching differential equations and epidemic models.</source>
        <translation>Um explorador de retratos de fase para o ensino de equações diferenciais e modelos epidêmicos.</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation>Ir ao passo %1</translation>
    </message>
    <message>
        <source>A lesson has at most %1 steps.</source>
        <translation>Uma aula tem no máximo %1 passos.</translation>
    </message>
    <message>
        <source>A .retrato, .model or .ode file, or a built-in model&apos;s id.</source>
        <translation>Um arquivo .retrato, .model ou .ode, ou o identificador de um modelo pronto.</translation>
    </message>
    <message>
        <source>Start in full screen, presenting.</source>
        <translation>Abre em tela cheia, no modo de apresentação.</translation>
    </message>
    <message>
        <source>Name one file at most.</source>
        <translation>Indique no máximo um arquivo.</translation>
    </message>
    <message>
        <source>Choose a preset</source>
        <translation>Escolher uma predefinição</translation>
    </message>
    <message>
        <source>Back to the model&apos;s own values</source>
        <translation>Voltar aos valores do modelo</translation>
    </message>
    <message>
        <source>Reset all values</source>
        <translation>Restaurar todos os valores</translation>
    </message>
    <message>
        <source>Other marks</source>
        <translation>Outras marcas</translation>
    </message>
    <message>
        <source>Keep the rows that have this value, such as state=RJ.</source>
        <translation>Mantém as linhas que têm este valor, como estado=RJ.</translation>
    </message>
    <message>
        <source>Add up the rows that have the same time.</source>
        <translation>Soma as linhas que têm o mesmo tempo.</translation>
    </message>
    <message>
        <source>The first time or date to use.</source>
        <translation>O primeiro tempo ou data a usar.</translation>
    </message>
    <message>
        <source>The last time or date to use.</source>
        <translation>O último tempo ou data a usar.</translation>
    </message>
    <message>
        <source>Turn the counts into new ones or cumulative ones: new or cumulative.</source>
        <translation>Converte as contagens em novas ou acumuladas: new ou cumulative.</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>A planilha de uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>The column of times.</source>
        <translation>A coluna dos tempos.</translation>
    </message>
    <message>
        <source>How dates are read: day-first, month-first, year-first, epi-weeks, iso-weeks or months.</source>
        <translation>Como ler as datas: day-first, month-first, year-first, epi-weeks, iso-weeks ou months.</translation>
    </message>
    <message>
        <source>--where needs the form COLUMN=VALUE, not “%1”.</source>
        <translation>--where precisa da forma COLUNA=VALOR, e não “%1”.</translation>
    </message>
    <message>
        <source>Say which is meant with --dates epi-weeks, iso-weeks or months.</source>
        <translation>Diga qual é o caso com --dates epi-weeks, iso-weeks ou months.</translation>
    </message>
    <message>
        <source>Choose one with --where &quot;%1=%2&quot;, or add them up with --sum.</source>
        <translation>Escolha uma com --where &quot;%1=%2&quot;, ou some-as com --sum.</translation>
    </message>
    <message>
        <source>Choose one with --where &quot;%1=%2&quot;.</source>
        <translation>Escolha uma com --where &quot;%1=%2&quot;.</translation>
    </message>
    <message>
        <source>Choose one series with --where, or add them up with --sum.</source>
        <translation>Escolha uma série com --where, ou some-as com --sum.</translation>
    </message>
    <message>
        <source>Choose one with --sheet.</source>
        <translation>Escolha uma com --sheet.</translation>
    </message>
    <message>
        <source>--counts new turns them into new cases, for new(…).</source>
        <translation>--counts new os converte em casos novos, para new(…).</translation>
    </message>
    <message>
        <source>To give it the data&apos;s own span, add --range t=%1:%2.</source>
        <translation>Para dar a ele o intervalo dos dados, acrescente --range t=%1:%2.</translation>
    </message>
    <message>
        <source>--%1: “%2” is neither a number nor a date.</source>
        <translation>--%1: “%2” não é um número nem uma data.</translation>
    </message>
    <message>
        <source>--from and --to leave no point. The times run from %1 to %2.</source>
        <translation>--from e --to não deixam nenhum ponto. Os tempos vão de %1 a %2.</translation>
    </message>
    <message>
        <source>The counts look like running totals. --counts new turns them into new cases.</source>
        <translation>As contagens parecem totais acumulados. --counts new as converte em casos novos.</translation>
    </message>
    <message>
        <source>R₀ = %1 (95% interval: %2 to %3)</source>
        <translation>R₀ = %1 (intervalo de 95%: %2 a %3)</translation>
    </message>
    <message>
        <source>Poisson deviance: %1, from %2 points.</source>
        <translation>Desvio de Poisson: %1, com %2 pontos.</translation>
    </message>
    <message>
        <source>Sum of squares of the logarithms: %1, from %2 points.</source>
        <translation>Soma dos quadrados dos logaritmos: %1, com %2 pontos.</translation>
    </message>
    <message>
        <source>The column of counts, or their row if time runs across.</source>
        <translation>A coluna das contagens, ou a sua linha se o tempo corre na horizontal.</translation>
    </message>
    <message>
        <source>A variable, a definition or new(I), and the column that observes it.</source>
        <translation>Uma variável, uma definição ou new(I), e a coluna que a observa.</translation>
    </message>
    <message>
        <source>How the data scatter: normal, log or poisson.</source>
        <translation>Como os dados se dispersam: normal, log ou poisson.</translation>
    </message>
    <message>
        <source>This is another language. As a model, it would be:</source>
        <translation>Isto está em outra linguagem. Como modelo, ficaria assim:</translation>
    </message>
    <message>
        <source>Written like this, the line is read:</source>
        <translation>Escrita assim, a linha é lida:</translation>
    </message>
    <message>
        <source>%1 was converted from another language. Check the result.</source>
        <translation>%1 foi convertido de outra linguagem. Confira o resultado.</translation>
    </message>
    <message>
        <source>Write every step of a lesson: as slides to a .pdf, or as a web page to a .html.</source>
        <translation>Grava todos os passos de uma aula: como slides em um .pdf, ou como página web em um .html.</translation>
    </message>
    <message>
        <source>For MODEL or DATA, - is standard input.</source>
        <translation>Para MODEL ou DATA, - é a entrada padrão.</translation>
    </message>
    <message>
        <source>Only one argument can be standard input.</source>
        <translation>Só um argumento pode ser a entrada padrão.</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are: %2</source>
        <translation>Não existe o método “%1”. Os métodos são: %2</translation>
    </message>
    <message>
        <source>--with: the model has no definition “%1”. Its definitions are: %2</source>
        <translation>--with: o modelo não tem a definição “%1”. Suas definições são: %2</translation>
    </message>
    <message>
        <source>The orbit cannot be followed back beyond %1 = %2.</source>
        <translation>Não é possível seguir a órbita para trás além de %1 = %2.</translation>
    </message>
    <message>
        <source>auto, or fixed steps of H by one of: %1.</source>
        <translation>auto, ou passos fixos de H por um destes: %1.</translation>
    </message>
    <message>
        <source>Add columns for definitions, such as XPPAUT&apos;s aux quantities.</source>
        <translation>Acrescenta colunas para definições, como as grandezas aux do XPPAUT.</translation>
    </message>
    <message>
        <source>First integral: %1</source>
        <translation>Integral primeira: %1</translation>
    </message>
    <message>
        <source>Each in a column</source>
        <translation>Cada um em uma coluna</translation>
    </message>
    <message>
        <source>Sum of all %1</source>
        <translation>Soma de todos os %1</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(em branco)</translation>
    </message>
    <message>
        <source>Type to search</source>
        <translation>Digite para buscar</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.ods);;All files (*)</source>
        <translation>Tabelas (*.csv *.tsv *.txt *.dat *.xlsx *.ods);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Say which is meant under “Decimal mark”.</source>
        <translation>Diga qual é o caso em “Separador decimal”.</translation>
    </message>
    <message>
        <source>Say which is meant under “Dates”.</source>
        <translation>Diga qual é o caso em “Datas”.</translation>
    </message>
    <message>
        <source>If the times are elsewhere, choose their column above.</source>
        <translation>Se os tempos estão em outro lugar, escolha a coluna acima.</translation>
    </message>
    <message>
        <source>Choose one under “Sheet”.</source>
        <translation>Escolha uma em “Planilha”.</translation>
    </message>
    <message>
        <source>Choose “Totals → new cases”, and match them with new(…).</source>
        <translation>Escolha “Totais → casos novos” e associe-os a new(…).</translation>
    </message>
    <message>
        <source>“Use the data&apos;s span” makes the model start with the data.</source>
        <translation>“Usar o intervalo dos dados” faz o modelo começar com os dados.</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Como publicadas</translation>
    </message>
    <message>
        <source>Totals → new cases</source>
        <translation>Totais → casos novos</translation>
    </message>
    <message>
        <source>New cases → totals</source>
        <translation>Casos novos → totais</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Mínimos quadrados</translation>
    </message>
    <message>
        <source>Logarithms</source>
        <translation>Logaritmos</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Under each heading, choose what that column observes. new(I) is the new cases of I since the row before.</source>
        <translation>Sob cada título, escolha o que a coluna observa. new(I) são os casos novos de I desde a linha anterior.</translation>
    </message>
    <message>
        <source>Reading the table</source>
        <translation>Lendo a tabela</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>Epidemiological weeks</source>
        <translation>Semanas epidemiológicas</translation>
    </message>
    <message>
        <source>ISO weeks</source>
        <translation>Semanas ISO</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Meses</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>o início</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>o fim</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Contagens</translation>
    </message>
    <message>
        <source>Fit by</source>
        <translation>Ajustar por</translation>
    </message>
    <message>
        <source>Run the model over the data&apos;s own span, from %1 to %2</source>
        <translation>Rodar o modelo no intervalo dos próprios dados, de %1 a %2</translation>
    </message>
    <message>
        <source>The table holds several series. Choose one under “%1”, or their sum.</source>
        <translation>A tabela contém várias séries. Escolha uma em “%1”, ou a soma delas.</translation>
    </message>
    <message>
        <source>“%1” is neither a number nor a date.</source>
        <translation>“%1” não é um número nem uma data.</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Soma</translation>
    </message>
    <message>
        <source>The model is in fractions and “%1” in counts. Type the population under its heading, as in 100000 %2.</source>
        <translation>O modelo está em frações e “%1” em contagens. Digite a população sob o título da coluna, como em 100000 %2.</translation>
    </message>
    <message>
        <source>“%1” looks like running totals, and is turned into new cases.</source>
        <translation>“%1” parece conter totais acumulados, e é convertida em casos novos.</translation>
    </message>
    <message>
        <source>“%1” looks like running totals. “Counts” can turn it into new cases.</source>
        <translation>“%1” parece conter totais acumulados. “Contagens” pode convertê-la em casos novos.</translation>
    </message>
    <message>
        <source>Under a heading, choose what that column observes.</source>
        <translation>Sob um título, escolha o que a coluna observa.</translation>
    </message>
    <message>
        <source>No point lies between “From” and “To”.</source>
        <translation>Não há pontos entre “De” e “Até”.</translation>
    </message>
    <message>
        <source>Points in use: %1. The table runs from %2 to %3.</source>
        <translation>Pontos em uso: %1. A tabela vai de %2 a %3.</translation>
    </message>
    <message>
        <source>An equation that is linear in its highest derivative is solved for it.</source>
        <translation>Uma equação linear na derivada de maior ordem é resolvida para ela.</translation>
    </message>
    <message>
        <source>Another independent variable.</source>
        <translation>Outra variável independente.</translation>
    </message>
    <message>
        <source>A matrix, with a slider for each entry.</source>
        <translation>Uma matriz, com um controle deslizante para cada entrada.</translation>
    </message>
    <message>
        <source>A variable on a circle, and polar coordinates.</source>
        <translation>Uma variável no círculo, e coordenadas polares.</translation>
    </message>
    <message>
        <source>Functions. Both ln and log are the natural logarithm.</source>
        <translation>Funções. Tanto ln quanto log são o logaritmo natural.</translation>
    </message>
    <message>
        <source>As in a book, or in LaTeX.</source>
        <translation>Como num livro, ou em LaTeX.</translation>
    </message>
    <message>
        <source>The derivative of a function, and a partial derivative.</source>
        <translation>A derivada de uma função, e uma derivada parcial.</translation>
    </message>
    <message>
        <source>This is no lesson: it has no steps.</source>
        <translation>Isto não é uma aula: não tem passos.</translation>
    </message>
    <message>
        <source>No curve of equilibria here has manifolds of one dimension.</source>
        <translation>Nenhuma curva de equilíbrios aqui tem variedades de dimensão um.</translation>
    </message>
    <message>
        <source>Manifolds of a line of equilibria</source>
        <translation>Variedades de uma linha de equilíbrios</translation>
    </message>
    <message>
        <source>No first integral was found.</source>
        <translation>Não se achou uma integral primeira.</translation>
    </message>
    <message>
        <source>Levels of a first integral</source>
        <translation>Níveis de uma integral primeira</translation>
    </message>
    <message>
        <source>The model&apos;s own curves</source>
        <translation>As curvas do próprio modelo</translation>
    </message>
    <message>
        <source>Line %1 of the XPPAUT file: %2</source>
        <translation>Linha %1 do arquivo do XPPAUT: %2</translation>
    </message>
    <message>
        <source>%1: “%2” is not true or false.</source>
        <translation>%1: “%2” não é true nem false.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number.</source>
        <translation>%1: “%2” não é um número inteiro.</translation>
    </message>
    <message>
        <source>%1: “%2” is outside its limits of %3 to %4.</source>
        <translation>%1: “%2” está fora dos limites de %3 a %4.</translation>
    </message>
    <message>
        <source>%1: there is no “%2”. The choices are: %3</source>
        <translation>%1: não existe “%2”. As opções são: %3</translation>
    </message>
    <message>
        <source>%1: “%2” is not an object in JSON.</source>
        <translation>%1: “%2” não é um objeto em JSON.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a list in JSON.</source>
        <translation>%1: “%2” não é uma lista em JSON.</translation>
    </message>
    <message>
        <source>Working it out in symbols</source>
        <translation>Calculando em símbolos</translation>
    </message>
    <message>
        <source>Seeking a first integral</source>
        <translation>Procurando uma integral primeira</translation>
    </message>
    <message>
        <source>A scene holds up to %1 points of a series, and %2 in all. Choose fewer with “From” and “To”.</source>
        <translation>Uma cena guarda até %1 pontos de uma série, e %2 no total. Escolha menos com “De” e “Até”.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Times are numbers, dates such as 2020-03-26 and 26/03/2020, or weeks such as 2020-W13.</source>
        <translation>“%1” não é um tempo. Tempos são números, datas como 2020-03-26 e 26/03/2020, ou semanas como 2020-W13.</translation>
    </message>
    <message>
        <source>The times are taken from “%1”, although “%2” also looks like times.</source>
        <translation>Os tempos são tirados de “%1”, embora “%2” também pareça conter tempos.</translation>
    </message>
    <message>
        <source>“%1” is not a week or a month of the calendar.</source>
        <translation>“%1” não é uma semana nem um mês do calendário.</translation>
    </message>
    <message>
        <source>“%1” is read as the week that begins on %2, and the others likewise.</source>
        <translation>“%1” é lido como a semana que começa em %2, e os demais do mesmo modo.</translation>
    </message>
    <message>
        <source>“%1” is read as the month that begins on %2, and the others likewise.</source>
        <translation>“%1” é lido como o mês que começa em %2, e os demais do mesmo modo.</translation>
    </message>
    <message>
        <source>The times have no year and pass New Year, so the count goes on: the last, %1, is read as %2.</source>
        <translation>Os tempos não têm ano e passam pelo Ano-Novo, então a contagem continua: o último, %1, é lido como %2.</translation>
    </message>
    <message>
        <source>“%1” is a date, but the times of this table are numbers. Give a number.</source>
        <translation>“%1” é uma data, mas os tempos desta tabela são números. Informe um número.</translation>
    </message>
    <message>
        <source>A dash is read as 0, since the table has totals and no zeros. Write NA where a value is unknown.</source>
        <translation>Um traço é lido como 0, pois a tabela tem totais e nenhum zero. Escreva NA onde o valor for desconhecido.</translation>
    </message>
    <message>
        <source>The table holds several series, told apart by “%1” (%2). Their rows are all taken as points of one.</source>
        <translation>A tabela contém várias séries, distinguidas por “%1” (%2). Todas as linhas são tomadas como pontos de uma só.</translation>
    </message>
    <message>
        <source>No row has “%2” under “%1”. The values are: %3.</source>
        <translation>Nenhuma linha tem “%2” em “%1”. Os valores são: %3.</translation>
    </message>
    <message>
        <source>Time runs across this table, and no row is called “%1”. The rows are: %2.</source>
        <translation>O tempo corre na horizontal nesta tabela, e nenhuma linha se chama “%1”. As linhas são: %2.</translation>
    </message>
    <message>
        <source>The %2 rows called “%4”, which “%1” tells apart, are added up.</source>
        <translation>As %2 linhas chamadas “%4”, distinguidas por “%1”, são somadas.</translation>
    </message>
    <message>
        <source>The sum leaves out “%1”, which is itself a total.</source>
        <translation>A soma deixa de fora “%1”, que já é um total.</translation>
    </message>
    <message>
        <source>This time has more than one row, so the counts cannot be turned into new cases or totals.</source>
        <translation>Este tempo tem mais de uma linha, então as contagens não podem ser convertidas em casos novos nem em totais.</translation>
    </message>
    <message>
        <source>This archive is not an .xlsx or .ods workbook. If it holds a table, unpack it first.</source>
        <translation>Este arquivo compactado não é uma pasta de trabalho .xlsx ou .ods. Se contém uma tabela, descompacte-o antes.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx, .ods or CSV, without a password.</source>
        <translation>Esta é uma pasta de trabalho .xls antiga, ou com senha. Salve-a como .xlsx, .ods ou CSV, sem senha.</translation>
    </message>
    <message>
        <source>The workbook is damaged, cut short or has a password.</source>
        <translation>A pasta de trabalho está danificada, incompleta ou tem senha.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB. Save the sheet that you need as CSV.</source>
        <translation>Descompactada, a pasta de trabalho passa do limite de %1 MiB. Salve como CSV a planilha de que precisa.</translation>
    </message>
    <message>
        <source>This file is text, not a workbook, so it has no sheets.</source>
        <translation>Este arquivo é de texto, e não uma pasta de trabalho, então não tem planilhas.</translation>
    </message>
    <message>
        <source>There is no sheet called “%1”. The sheets are: %2.</source>
        <translation>Não há planilha chamada “%1”. As planilhas são: %2.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. Others hold tables too: %2.</source>
        <translation>É lida a planilha “%1”. Outras também contêm tabelas: %2.</translation>
    </message>
    <message>
        <source>This formula was saved without its value. Open the file in a spreadsheet and save it again.</source>
        <translation>Esta fórmula foi salva sem o seu valor. Abra o arquivo em um programa de planilhas e salve-o de novo.</translation>
    </message>
    <message>
        <source>The points before the first case, at %2, are left out (%1 in all).</source>
        <translation>Os pontos anteriores ao primeiro caso, em %2, ficam de fora (%1 no total).</translation>
    </message>
    <message>
        <source>Zeros and negative corrections have no logarithm and are left out (%1 in all).</source>
        <translation>Zeros e correções negativas não têm logaritmo e ficam de fora (%1 no total).</translation>
    </message>
    <message>
        <source>The counts fall at the rate %1, faster than recovery alone (%2) can make them. So β and R₀ come out negative, which has no meaning: the recovery rate must be at least %1, in the time unit of the table.</source>
        <translation>As contagens caem à taxa %1, mais depressa do que a recuperação sozinha (%2) permite. Por isso β e R₀ saem negativos, o que não faz sentido: a taxa de recuperação deve ser pelo menos %1, na unidade de tempo da tabela.</translation>
    </message>
    <message>
        <source>Nothing is seen to enter %1. Write its gain as a term of its own, as a flow, or in an incidence line.</source>
        <translation>Não se vê nada entrar em %1. Escreva o seu ganho como um termo próprio, como um fluxo ou em uma linha incidence.</translation>
    </message>
    <message>
        <source>“%1” cannot be matched: new(…) can only be scaled, or added to another new(…).</source>
        <translation>“%1” não pode ser associado: new(…) só pode ser multiplicado, ou somado a outro new(…).</translation>
    </message>
    <message>
        <source>Negative corrections are not counts and are left out (%1 in all).</source>
        <translation>Correções negativas não são contagens e ficam de fora (%1 no total).</translation>
    </message>
    <message>
        <source>%1 is not a whole number. Poisson errors are right only for counts, not for rates or averages.</source>
        <translation>%1 não é um número inteiro. Erros de Poisson só valem para contagens, e não para taxas ou médias.</translation>
    </message>
    <message>
        <source>The model starts at the first row, at %1, and has no new cases to match with it. Make the time span start earlier.</source>
        <translation>O modelo começa na primeira linha, em %1, e não tem casos novos para comparar com ela. Faça o intervalo de tempo começar antes.</translation>
    </message>
    <message>
        <source>“%1” looks like running totals, which %2 is not.</source>
        <translation>“%1” parece conter totais acumulados, o que %2 não é.</translation>
    </message>
    <message>
        <source>The times are calendar years and the model states no span, so it runs from %1 to %2, not from the year 0. Its starting values are those of %1.</source>
        <translation>Os tempos são anos do calendário e o modelo não declara um intervalo, então ele vai de %1 a %2, e não desde o ano 0. Os valores iniciais são os de %1.</translation>
    </message>
    <message>
        <source>The model starts at %3, long before the data, which run from %1 to %2.</source>
        <translation>O modelo começa em %3, muito antes dos dados, que vão de %1 a %2.</translation>
    </message>
    <message>
        <source>The counts scatter more than Poisson errors allow, so the true standard errors are about %1 times as large.</source>
        <translation>As contagens se dispersam mais do que os erros de Poisson permitem, então os verdadeiros erros-padrão são cerca de %1 vezes maiores.</translation>
    </message>
    <message>
        <source>orbit round the circle</source>
        <translation>órbita em volta do círculo</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>período %1</translation>
    </message>
    <message>
        <source>the homoclinic loop of the saddle at %1</source>
        <translation>o laço homoclínico da sela em %1</translation>
    </message>
    <message>
        <source>the heteroclinic loop through the saddles at %1</source>
        <translation>o ciclo heteroclínico pelas selas em %1</translation>
    </message>
    <message>
        <source>border collision</source>
        <translation>colisão de borda</translation>
    </message>
    <message>
        <source>In the end nobody is left susceptible, even without the infection. R₀ is that of the population before anyone has left the susceptible, and the effective number at the start tells whether this outbreak grows.</source>
        <translation>No fim não resta ninguém suscetível, mesmo sem a infecção. R₀ é o da população antes que alguém deixe os suscetíveis, e o número efetivo no início diz se este surto cresce.</translation>
    </message>
    <message>
        <source>The independent variable of this model is %2, not %1.</source>
        <translation>A variável independente deste modelo é %2, e não %1.</translation>
    </message>
    <message>
        <source>“%1” is the independent variable, so it has no value and no equation.</source>
        <translation>“%1” é a variável independente, por isso não tem valor nem equação.</translation>
    </message>
    <message>
        <source>This equation is not linear in %1, so it cannot be solved for it. Write it as %1 = …</source>
        <translation>Esta equação não é linear em %1, por isso não é possível isolar essa derivada. Escreva-a como %1 = …</translation>
    </message>
    <message>
        <source>The starting values are given at %1, and this one at %2. All must be at one time.</source>
        <translation>Os valores iniciais são dados em %1, e este em %2. Todos devem estar no mesmo instante.</translation>
    </message>
    <message>
        <source>A derivative is taken by a variable or a parameter, as in diff(H, y), or by the time if no variable is involved.</source>
        <translation>Deriva-se em relação a uma variável ou a um parâmetro, como em diff(H, y), ou ao tempo se não houver variável envolvida.</translation>
    </message>
    <message>
        <source>A matrix has up to %1 rows of equal length, as in [[1, 2], [3, -4]].</source>
        <translation>Uma matriz tem até %1 linhas de mesmo comprimento, como em [[1, 2], [3, -4]].</translation>
    </message>
    <message>
        <source>The sizes of the matrices and vectors here do not fit together.</source>
        <translation>Os tamanhos das matrizes e dos vetores aqui não são compatíveis.</translation>
    </message>
    <message>
        <source>“%1” is a matrix or a vector. Use it whole only in an equation such as x&apos; = A x; elsewhere name an entry, such as A_12 or x_1.</source>
        <translation>“%1” é uma matriz ou um vetor. Use esse nome só numa equação como x&apos; = A x; fora dela, indique uma entrada, como A_12 ou x_1.</translation>
    </message>
    <message>
        <source>“%1” is read as %2. You may mean %3.</source>
        <translation>“%1” é lido como %2. Talvez você queira dizer %3.</translation>
    </message>
    <message>
        <source>“%1” is read as the product %2.</source>
        <translation>“%1” é lido como o produto %2.</translation>
    </message>
    <message>
        <source>“%1” is read as a factor. If it is the equation&apos;s number, remove it.</source>
        <translation>“%1” é lido como um fator. Se for o número da equação, remova-o.</translation>
    </message>
    <message>
        <source>“%1” is read as the name of one variable. You may mean %2.</source>
        <translation>“%1” é lido como o nome de uma só variável. Talvez você queira dizer %2.</translation>
    </message>
    <message>
        <source>“%1” is read as a name, and is never used. You may mean %2.</source>
        <translation>“%1” é lido como um nome, e nunca é usado. Talvez você queira dizer %2.</translation>
    </message>
    <message>
        <source>“%1” does not set a starting value. For that, write %2 = …</source>
        <translation>“%1” não define um valor inicial. Para isso, escreva %2 = …</translation>
    </message>
    <message>
        <source>“%1” is read as a comment, and left out. To keep it, write %2.</source>
        <translation>“%1” é lido como comentário, e fica de fora. Para mantê-lo, escreva %2.</translation>
    </message>
    <message>
        <source>“%1” is an angle, but the equations change when it makes a full turn of 2π.</source>
        <translation>“%1” é um ângulo, mas as equações mudam quando ele dá uma volta completa de 2π.</translation>
    </message>
    <message>
        <source>The line that begins with “%1” is no statement, and is taken for a comment.</source>
        <translation>A linha que começa com “%1” não é uma instrução, e é tomada como comentário.</translation>
    </message>
    <message>
        <source>“%1” sets nothing that can be used, and is passed over.</source>
        <translation>“%1” não define nada que possa ser usado, e é ignorado.</translation>
    </message>
    <message>
        <source>XPPAUT takes “%1” for “done”, so nothing after it is read. If it is a comment, put # before it.</source>
        <translation>O XPPAUT toma “%1” por “done”, por isso nada depois é lido. Se for um comentário, ponha # antes.</translation>
    </message>
    <message>
        <source>%1=%2 is read as %3, as in XPPAUT, which takes only the first number of a value.</source>
        <translation>%1=%2 é lido como %3, como no XPPAUT, que só toma o primeiro número de um valor.</translation>
    </message>
    <message>
        <source>“%1” is infinite, and is read as %2.</source>
        <translation>“%1” é infinito, e é lido como %2.</translation>
    </message>
    <message>
        <source>“%1” is given again. The last value counts.</source>
        <translation>“%1” é dado outra vez. Vale o último valor.</translation>
    </message>
    <message>
        <source>“%1” is read as %2, as in XPPAUT, where powers and comparisons bind first and from the left.</source>
        <translation>“%1” é lido como %2, como no XPPAUT, onde potências e comparações vêm primeiro e a partir da esquerda.</translation>
    </message>
    <message>
        <source>The energy</source>
        <translation>A energia</translation>
    </message>
    <message>
        <source>A sum of squares</source>
        <translation>Uma soma de quadrados</translation>
    </message>
    <message>
        <source>The model&apos;s Lyapunov function</source>
        <translation>A função de Lyapunov do modelo</translation>
    </message>
    <message>
        <source>%1 grows along nearby orbits, wherever it was sampled.</source>
        <translation>%1 cresce ao longo das órbitas próximas, em todos os pontos testados.</translation>
    </message>
    <message>
        <source>%1 never grows along nearby orbits, wherever it was sampled, and no orbit keeps it constant (LaSalle).</source>
        <translation>%1 nunca cresce ao longo das órbitas próximas, nos pontos testados, e nenhuma órbita a mantém constante (LaSalle).</translation>
    </message>
    <message>
        <source>%1 falls along nearby orbits, wherever it was sampled.</source>
        <translation>%1 decresce ao longo das órbitas próximas, em todos os pontos testados.</translation>
    </message>
    <message>
        <source>Orbits keep to the closed levels of the energy</source>
        <translation>As órbitas seguem os níveis fechados da energia</translation>
    </message>
    <message>
        <source>A reflection reverses the flow, so the orbits close</source>
        <translation>Uma reflexão inverte o fluxo, logo as órbitas se fecham</translation>
    </message>
    <message>
        <source>Orbits keep to the closed levels of a first integral</source>
        <translation>As órbitas seguem os níveis fechados de uma integral primeira</translation>
    </message>
    <message>
        <source>%1: shown by an identity.</source>
        <translation>%1: mostrado por uma identidade.</translation>
    </message>
    <message>
        <source>%1: checked at sample points.</source>
        <translation>%1: verificado em pontos de amostra.</translation>
    </message>
    <message>
        <source>No test decided its stability.</source>
        <translation>Nenhum teste decidiu sua estabilidade.</translation>
    </message>
    <message>
        <source>Motion is towards it from each side.</source>
        <translation>O movimento se aproxima dele por todos os lados.</translation>
    </message>
    <message>
        <source>Motion is away from it on at least one side.</source>
        <translation>O movimento se afasta dele em pelo menos um lado.</translation>
    </message>
    <message>
        <source>The leading term on the centre manifold attracts.</source>
        <translation>O termo dominante na variedade central atrai.</translation>
    </message>
    <message>
        <source>The leading term on the centre manifold repels.</source>
        <translation>O termo dominante na variedade central repele.</translation>
    </message>
    <message>
        <source>The first Lyapunov coefficient is negative: orbits spiral in.</source>
        <translation>O primeiro coeficiente de Lyapunov é negativo: as órbitas espiralam para dentro.</translation>
    </message>
    <message>
        <source>The first Lyapunov coefficient is positive: orbits spiral out.</source>
        <translation>O primeiro coeficiente de Lyapunov é positivo: as órbitas espiralam para fora.</translation>
    </message>
    <message>
        <source>One direction decays and the index is 1, as shown by intervals: it is a node.</source>
        <translation>Uma direção decai e o índice é 1, como mostram os intervalos: é um nó.</translation>
    </message>
    <message>
        <source>Its index is not 1, as shown by intervals, so some orbits leave it.</source>
        <translation>Seu índice não é 1, como mostram os intervalos, logo algumas órbitas se afastam dele.</translation>
    </message>
    <message>
        <source>At this kink, the linear pieces move inwards on every ray that they keep.</source>
        <translation>Neste ponto anguloso, as partes lineares atraem em todas as semirretas invariantes.</translation>
    </message>
    <message>
        <source>At this kink, a linear piece moves outwards along a ray.</source>
        <translation>Neste ponto anguloso, uma parte linear repele ao longo de uma semirreta.</translation>
    </message>
    <message>
        <source>At this kink, a turn through the linear pieces ends nearer, as found numerically.</source>
        <translation>Neste ponto anguloso, uma volta pelas partes lineares termina mais perto, segundo o cálculo numérico.</translation>
    </message>
    <message>
        <source>At this kink, a turn through the linear pieces ends further out, as found numerically.</source>
        <translation>Neste ponto anguloso, uma volta pelas partes lineares termina mais longe, segundo o cálculo numérico.</translation>
    </message>
    <message>
        <source>It lies on a switch whose two sides cancel (Filippov).</source>
        <translation>Está sobre uma descontinuidade cujos dois lados se cancelam (Filippov).</translation>
    </message>
    <message>
        <source>It has no linearisation to be judged by.</source>
        <translation>Não há linearização pela qual julgá-lo.</translation>
    </message>
    <message>
        <source>damped oscillations of period %1</source>
        <translation>oscilações amortecidas de período %1</translation>
    </message>
    <message>
        <source>small oscillations of period %1</source>
        <translation>pequenas oscilações de período %1</translation>
    </message>
    <message>
        <source>pseudo-equilibrium, %1</source>
        <translation>pseudoequilíbrio, %1</translation>
    </message>
    <message>
        <source>equilibria held on a switch, from %1 to %2</source>
        <translation>equilíbrios presos numa descontinuidade, de %1 a %2</translation>
    </message>
    <message>
        <source>Inconclusive: the region may have a hole, which a cycle could surround.</source>
        <translation>Inconclusivo: a região pode ter um buraco, que um ciclo poderia contornar.</translation>
    </message>
    <message>
        <source>Inconclusive: the samples had one sign, but a closed orbit was found.</source>
        <translation>Inconclusivo: as amostras tinham um só sinal, mas foi encontrada uma órbita fechada.</translation>
    </message>
    <message>
        <source>saddle-focus</source>
        <translation>sela-foco</translation>
    </message>
    <message>
        <source>Taylor 2</source>
        <translation>Taylor 2</translation>
    </message>
    <message>
        <source>An axis must begin below where it ends.</source>
        <translation>Um eixo deve começar abaixo de onde termina.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inferior</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>Automatic limits</source>
        <translation>Limites automáticos</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>What the column observes: a variable, a definition, new cases, or a multiple such as 1000 new(I)</source>
        <translation>O que a coluna observa: uma variável, uma definição, casos novos ou um múltiplo como 1000 new(I)</translation>
    </message>
    <message>
        <source>Turn running totals into new cases, or new cases into totals</source>
        <translation>Converter totais acumulados em casos novos, ou casos novos em totais</translation>
    </message>
    <message>
        <source>CSV files and workbooks are read as they are published, by day, week or month. The gallery has examples under “Real data”.</source>
        <translation>Arquivos CSV e pastas de trabalho são lidos como são publicados, por dia, semana ou mês. A galeria tem exemplos em “Dados reais”.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
    <message>
        <source>date</source>
        <translation>data</translation>
    </message>
    <message>
        <source>new %1</source>
        <translation>novos %1</translation>
    </message>
    <message>
        <source>Choose a date, or type a date, a week or the number of a day</source>
        <translation>Escolha uma data, ou digite uma data, uma semana ou o número de um dia</translation>
    </message>
    <message>
        <source>Least squares weighs every point alike, logarithms weigh relative errors, and Poisson suits counts</source>
        <translation>Os mínimos quadrados pesam todos os pontos igualmente, os logaritmos pesam erros relativos, e Poisson serve para contagens</translation>
    </message>
    <message>
        <source>Use the data&apos;s span</source>
        <translation>Usar o intervalo dos dados</translation>
    </message>
    <message>
        <source>Start and end the model with the data</source>
        <translation>Começar e terminar o modelo com os dados</translation>
    </message>
    <message>
        <source>present values</source>
        <translation>valores atuais</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>faixa de 95%</translation>
    </message>
    <message>
        <source>95% interval: %1 to %2</source>
        <translation>intervalo de 95%: %1 a %2</translation>
    </message>
    <message>
        <source>Poisson deviance: %1</source>
        <translation>Desvio de Poisson: %1</translation>
    </message>
    <message>
        <source>Sum of squares of the logarithms: %1</source>
        <translation>Soma dos quadrados dos logaritmos: %1</translation>
    </message>
    <message>
        <source>Choose what the data observes, in the list above, and times that hold some of it.</source>
        <translation>Escolha o que os dados observam, na lista acima, e tempos que contenham parte deles.</translation>
    </message>
    <message>
        <source>The data beside the model&apos;s curves.</source>
        <translation>Os dados ao lado das curvas do modelo.</translation>
    </message>
    <message>
        <source>It is homoclinic, as far as integration can tell: it returns to the equilibrium that it left.</source>
        <translation>É homoclínica, até onde a integração pode dizer: volta ao equilíbrio de onde saiu.</translation>
    </message>
    <message>
        <source>It is heteroclinic, as far as integration can tell: it joins two equilibria.</source>
        <translation>É heteroclínica, até onde a integração pode dizer: liga dois equilíbrios.</translation>
    </message>
    <message>
        <source>Polar coordinates break down at the origin. Write the model in x and y to see this.</source>
        <translation>As coordenadas polares falham na origem. Escreva o modelo em x e y para ver isto.</translation>
    </message>
    <message>
        <source>At an equilibrium, running counts may still grow: %1.</source>
        <translation>Em um equilíbrio, as contagens acumuladas ainda podem crescer: %1.</translation>
    </message>
    <message>
        <source>This is the number before anyone is vaccinated.</source>
        <translation>Este é o número antes de qualquer vacinação.</translation>
    </message>
    <message>
        <source>Effective reproduction number at the start: %1</source>
        <translation>Número efetivo de reprodução no início: %1</translation>
    </message>
    <message>
        <source>Globally stable: every outbreak dies out, by a linear Lyapunov function.</source>
        <translation>Globalmente estável: todo surto se extingue, por uma função de Lyapunov linear.</translation>
    </message>
    <message>
        <source>Globally stable: on the settled populations every outbreak tends to the endemic state, by Volterra&apos;s Lyapunov function.</source>
        <translation>Globalmente estável: nas populações de equilíbrio, todo surto tende ao estado endêmico, pela função de Lyapunov de Volterra.</translation>
    </message>
    <message>
        <source>The test for global stability is inconclusive: it fails in %1.</source>
        <translation>O teste de estabilidade global é inconclusivo: falha em %1.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Cor</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Vermilion</source>
        <translation>Vermelhão</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Laranja</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Azul-celeste</translation>
    </message>
    <message>
        <source>Hide this orbit</source>
        <translation>Ocultar esta órbita</translation>
    </message>
    <message>
        <source>Show the hidden orbits</source>
        <translation>Mostrar as órbitas ocultas</translation>
    </message>
    <message>
        <source>Delete this orbit</source>
        <translation>Apagar esta órbita</translation>
    </message>
    <message>
        <source>Equal scales</source>
        <translation>Escalas iguais</translation>
    </message>
    <message>
        <source>Refit</source>
        <translation>Enquadrar</translation>
    </message>
    <message>
        <source>Fit the frame to the present values (R)</source>
        <translation>Enquadra os valores atuais (R)</translation>
    </message>
    <message>
        <source>Orbits are projected onto this plane.</source>
        <translation>As órbitas são projetadas neste plano.</translation>
    </message>
    <message>
        <source>orbit</source>
        <translation>órbita</translation>
    </message>
    <message>
        <source>Press R to fit the frame</source>
        <translation>Tecle R para enquadrar</translation>
    </message>
    <message>
        <source>Click for the solution through a point</source>
        <translation>Clique para ver a solução por um ponto</translation>
    </message>
    <message>
        <source>Slope field of %1.</source>
        <translation>Campo de direções de %1.</translation>
    </message>
    <message>
        <source>Isoclines</source>
        <translation>Isóclinas</translation>
    </message>
    <message>
        <source>Slope field</source>
        <translation>Campo de direções</translation>
    </message>
    <message>
        <source>Suggested, as R₀ ≤ 1: the infected, weighted by the left Perron vector.</source>
        <translation>Sugerida, pois R₀ ≤ 1: os infectados, ponderados pelo vetor de Perron à esquerda.</translation>
    </message>
    <message>
        <source>Suggested, as R₀ &gt; 1: Volterra&apos;s function about the endemic state.</source>
        <translation>Sugerida, pois R₀ &gt; 1: a função de Volterra em torno do estado endêmico.</translation>
    </message>
    <message>
        <source>Suggested, as no endemic state was found: those who are or may yet be infected.</source>
        <translation>Sugerida, pois não se achou estado endêmico: os que estão ou ainda podem ser infectados.</translation>
    </message>
    <message>
        <source>%1 keeps its sign: it is not positive at any of %2 random states. That is evidence, not a proof.</source>
        <translation>%1 mantém o sinal: não é positiva em nenhum de %2 estados aleatórios. É um indício, não uma prova.</translation>
    </message>
    <message>
        <source>%1 is positive at %3 of %2 random states, so this function does not show global stability.</source>
        <translation>%1 é positiva em %3 de %2 estados aleatórios, logo esta função não mostra estabilidade global.</translation>
    </message>
    <message>
        <source>%1: click to show</source>
        <translation>%1: clique para mostrar</translation>
    </message>
    <message>
        <source>%1: ?</source>
        <translation>%1: ?</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>com %1</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobiana</translation>
    </message>
    <message>
        <source>It has no short formula.</source>
        <translation>Não tem fórmula curta.</translation>
    </message>
    <message>
        <source>everywhere</source>
        <translation>em toda parte</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>nowhere</source>
        <translation>em parte alguma</translation>
    </message>
    <message>
        <source>First integral</source>
        <translation>Integral primeira</translation>
    </message>
    <message>
        <source>It is constant along every orbit.</source>
        <translation>É constante ao longo de toda órbita.</translation>
    </message>
    <message>
        <source>It is constant along every orbit while %1.</source>
        <translation>É constante ao longo de toda órbita enquanto %1.</translation>
    </message>
    <message>
        <source>The conditions need %1, which is false now.</source>
        <translation>As condições exigem %1, o que agora é falso.</translation>
    </message>
    <message>
        <source>The conditions take %1.</source>
        <translation>As condições supõem %1.</translation>
    </message>
    <message>
        <source>No short formula was found for the equilibria.</source>
        <translation>Não se achou fórmula curta para os equilíbrios.</translation>
    </message>
    <message>
        <source>There may be other equilibria, with no short formula.</source>
        <translation>Pode haver outros equilíbrios, sem fórmula curta.</translation>
    </message>
    <message>
        <source>There are no feasible equilibria, unless the parameters take special values.</source>
        <translation>Não há equilíbrios viáveis, a menos que os parâmetros tomem valores especiais.</translation>
    </message>
    <message>
        <source>Angles are given within one turn.</source>
        <translation>Os ângulos são dados dentro de uma volta.</translation>
    </message>
    <message>
        <source>The equations have a corner or a jump, so they are not linearised here.</source>
        <translation>As equações têm um bico ou um salto, por isso não são linearizadas aqui.</translation>
    </message>
    <message>
        <source>A set of equilibria</source>
        <translation>Um conjunto de equilíbrios</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>Ponto fixo</translation>
    </message>
    <message>
        <source>Equilibrium</source>
        <translation>Equilíbrio</translation>
    </message>
    <message>
        <source>Disease-free equilibrium</source>
        <translation>Equilíbrio livre da doença</translation>
    </message>
    <message>
        <source>Endemic equilibrium</source>
        <translation>Equilíbrio endêmico</translation>
    </message>
    <message>
        <source>%1, whose roots have no short formula</source>
        <translation>%1, cujas raízes não têm fórmula curta</translation>
    </message>
    <message>
        <source>for any %1</source>
        <translation>para qualquer %1</translation>
    </message>
    <message>
        <source>Exists if %1</source>
        <translation>Existe se %1</translation>
    </message>
    <message>
        <source>Feasible where %1</source>
        <translation>Viável onde %1</translation>
    </message>
    <message>
        <source>Its stability has no short formula.</source>
        <translation>Sua estabilidade não tem fórmula curta.</translation>
    </message>
    <message>
        <source>Its linearisation never shows it to be stable.</source>
        <translation>Sua linearização nunca mostra que é estável.</translation>
    </message>
    <message>
        <source>Always unstable.</source>
        <translation>Sempre instável.</translation>
    </message>
    <message>
        <source>It attracts nearby orbits.</source>
        <translation>Atrai as órbitas próximas.</translation>
    </message>
    <message>
        <source>Always stable.</source>
        <translation>Sempre estável.</translation>
    </message>
    <message>
        <source>Stable whenever it exists.</source>
        <translation>Estável sempre que existe.</translation>
    </message>
    <message>
        <source>Attracts where %1</source>
        <translation>Atrai onde %1</translation>
    </message>
    <message>
        <source>Stable if %1</source>
        <translation>Estável se %1</translation>
    </message>
    <message>
        <source>Its Jacobian has no short formula.</source>
        <translation>Sua jacobiana não tem fórmula curta.</translation>
    </message>
    <message>
        <source>and %1</source>
        <translation>e %1</translation>
    </message>
    <message>
        <source>a condition with no short formula holds</source>
        <translation>vale uma condição sem fórmula curta</translation>
    </message>
    <message>
        <source>%1: true now</source>
        <translation>%1: verdadeiro agora</translation>
    </message>
    <message>
        <source>%1: false now</source>
        <translation>%1: falso agora</translation>
    </message>
    <message>
        <source>General solution</source>
        <translation>Solução geral</translation>
    </message>
    <message>
        <source>General solution, at the present values</source>
        <translation>Solução geral, nos valores atuais</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condições</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Hide a step until the class has tried it</source>
        <translation>Oculte um passo até que a turma o tenha tentado</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Copiar como LaTeX</translation>
    </message>
    <message>
        <source>In symbols</source>
        <translation>Em símbolos</translation>
    </message>
    <message>
        <source>The error of each method against its step.</source>
        <translation>O erro de cada método em função do passo.</translation>
    </message>
    <message>
        <source>Hidden until the answer is revealed.</source>
        <translation>Oculto até a resposta ser revelada.</translation>
    </message>
    <message>
        <source>Export the orbits as CSV for more rows.</source>
        <translation>Exporte as órbitas em CSV para ter mais linhas.</translation>
    </message>
    <message>
        <source>Values along the selected orbit.</source>
        <translation>Valores ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>Table of values</source>
        <translation>Tabela de valores</translation>
    </message>
    <message>
        <source>The solution runs away, so only its beginning is shown.</source>
        <translation>A solução dispara, por isso só o início é mostrado.</translation>
    </message>
    <message>
        <source>All orbits</source>
        <translation>Todas as órbitas</translation>
    </message>
    <message>
        <source>Delete a start or a note; the menu of an axis, an orbit or the view</source>
        <translation>Apaga um início ou uma nota; o menu de um eixo, de uma órbita ou da vista</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastar</translation>
    </message>
    <message>
        <source>Zoom to a box</source>
        <translation>Amplia um retângulo</translation>
    </message>
    <message>
        <source>The lower pane</source>
        <translation>O painel inferior</translation>
    </message>
    <message>
        <source>The side pane</source>
        <translation>O painel lateral</translation>
    </message>
    <message>
        <source>The summary</source>
        <translation>O resumo</translation>
    </message>
    <message>
        <source>Choose the companions</source>
        <translation>Escolher os painéis auxiliares</translation>
    </message>
    <message>
        <source>The slider of %1</source>
        <translation>O controle de %1</translation>
    </message>
    <message>
        <source>Choose the sliders</source>
        <translation>Escolher os controles</translation>
    </message>
    <message>
        <source>Every slider</source>
        <translation>Todos os controles</translation>
    </message>
    <message>
        <source>With a delay, only attracting cycles are searched for.</source>
        <translation>Com atraso, só se procuram ciclos atratores.</translation>
    </message>
    <message>
        <source>Print random runs of a model of flows or with noise as CSV.</source>
        <translation>Imprime em CSV simulações aleatórias de um modelo de fluxos ou com ruído.</translation>
    </message>
    <message>
        <source>jump (exact) or diffusion. The default is diffusion if there is noise.</source>
        <translation>jump (exato) ou diffusion. Se há ruído, o padrão é diffusion.</translation>
    </message>
    <message>
        <source>Add a row before and a row after each event.</source>
        <translation>Acrescenta uma linha antes e outra depois de cada evento.</translation>
    </message>
    <message>
        <source>%1: a curve from %2 to %3</source>
        <translation>%1: uma curva de %2 a %3</translation>
    </message>
    <message>
        <source>--vary: at most two parameters can vary.</source>
        <translation>--vary: no máximo dois parâmetros podem variar.</translation>
    </message>
    <message>
        <source>Follow the equilibria and cycles as a parameter varies, and find the bifurcations.</source>
        <translation>Segue os equilíbrios e os ciclos enquanto um parâmetro varia, e encontra as bifurcações.</translation>
    </message>
    <message>
        <source>The parameter and its range, such as β=0:2. Give two for curves of bifurcations.</source>
        <translation>O parâmetro e o seu intervalo, como β=0:2. Dê dois para obter curvas de bifurcações.</translation>
    </message>
    <message>
        <source>The model repeated in each group. mix sums over the groups, with a row of the contact matrix.</source>
        <translation>O modelo repetido em cada grupo. mix soma sobre os grupos, com uma linha da matriz de contatos.</translation>
    </message>
    <message>
        <source>Events, delays and noise</source>
        <translation>Eventos, atrasos e ruído</translation>
    </message>
    <message>
        <source>An event, each time that the condition turns true.</source>
        <translation>Um evento, cada vez que a condição se torna verdadeira.</translation>
    </message>
    <message>
        <source>An event at one time, and at T, 2T, …. Right sides use the values from before it.</source>
        <translation>Um evento em um instante, e em T, 2T, …. Os lados direitos usam os valores de antes dele.</translation>
    </message>
    <message>
        <source>A constant delay. With no history, x holds its starting value before the start.</source>
        <translation>Um atraso constante. Sem history, x mantém o valor inicial antes do início.</translation>
    </message>
    <message>
        <source>Adds 0.5 dB to dx in runs with chance.</source>
        <translation>Soma 0.5 dB a dx nas simulações aleatórias.</translation>
    </message>
    <message>
        <source>A function that joins evenly spaced values by straight lines.</source>
        <translation>Uma função que une valores igualmente espaçados por segmentos de reta.</translation>
    </message>
    <message>
        <source>Another program may have it open. Close it there, or choose another name.</source>
        <translation>Outro programa pode estar com ele aberto. Feche-o lá ou escolha outro nome.</translation>
    </message>
    <message>
        <source>Periodic solutions are not worked out for a model with both delays and forcing or pulses.</source>
        <translation>Não se calculam soluções periódicas de um modelo que tem atrasos e também forçamento ou pulsos.</translation>
    </message>
    <message>
        <source>A branch of cycles could not be followed beyond %1 = %2.</source>
        <translation>Não foi possível seguir um ramo de ciclos além de %1 = %2.</translation>
    </message>
    <message>
        <source>With events, delays or corners, cycles are sampled and their bifurcations are not named.</source>
        <translation>Com eventos, atrasos ou quinas, os ciclos são amostrados e as suas bifurcações não são nomeadas.</translation>
    </message>
    <message>
        <source>Curves of bifurcations are not worked out for a model with forcing or pulses.</source>
        <translation>Não se calculam curvas de bifurcações de um modelo com forçamento ou pulsos.</translation>
    </message>
    <message>
        <source>The model has %1 dimensions, and curves of bifurcations can have at most %2.</source>
        <translation>O modelo tem %1 dimensões, e as curvas de bifurcações admitem no máximo %2.</translation>
    </message>
    <message>
        <source>stable cycle through a reset</source>
        <translation>ciclo estável com reinício</translation>
    </message>
    <message>
        <source>unstable cycle through a reset</source>
        <translation>ciclo instável com reinício</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>dobra de ciclos</translation>
    </message>
    <message>
        <source>homoclinic loop</source>
        <translation>laço homoclínico</translation>
    </message>
    <message>
        <source>saddle-node on a cycle</source>
        <translation>sela-nó em um ciclo</translation>
    </message>
    <message>
        <source>cusp</source>
        <translation>cúspide</translation>
    </message>
    <message>
        <source>Bautin</source>
        <translation>Bautin</translation>
    </message>
    <message>
        <source>Bogdanov–Takens</source>
        <translation>Bogdanov–Takens</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Hopf</translation>
    </message>
    <message>
        <source>R₀ is not worked out for a model with both delays and seasons or pulses.</source>
        <translation>Não se calcula R₀ de um modelo que tem atrasos e também sazonalidade ou pulsos.</translation>
    </message>
    <message>
        <source>R₀ is not worked out, as a “when” can reset the population while nobody is infected.</source>
        <translation>R₀ não é calculado, pois um “when” pode alterar a população quando não há infectados.</translation>
    </message>
    <message>
        <source>“%1” is taken at another step, and a difference equation has no delays: give the earlier value a variable of its own. For a product, write %1 * (…).</source>
        <translation>“%1” é tomado em outro passo, e uma equação de diferenças não tem atrasos: dê ao valor anterior uma variável própria. Para um produto, escreva %1 * (…).</translation>
    </message>
    <message>
        <source>“%1” needs differential equations or flows, not difference equations.</source>
        <translation>“%1” exige equações diferenciais ou fluxos, não equações de diferenças.</translation>
    </message>
    <message>
        <source>The condition of an event is one equality, or inequalities joined by “and”, “or” and “not”, as in: when v &gt; 1: v = 0</source>
        <translation>A condição de um evento é uma igualdade, ou desigualdades unidas por “and”, “or” e “not”, como em: when v &gt; 1: v = 0</translation>
    </message>
    <message>
        <source>A delay is constant, as in %1(t - τ): it may use parameters, but no variable and not t. For a product, write %1 * (…).</source>
        <translation>Um atraso é constante, como em %1(t - τ): pode usar parâmetros, mas não variáveis nem t. Para um produto, escreva %1 * (…).</translation>
    </message>
    <message>
        <source>The delay of %1 is %2, but a delay is a number that is at least 0. For a product, write %1 * (…).</source>
        <translation>O atraso de %1 é %2, mas um atraso é um número maior ou igual a 0. Para um produto, escreva %1 * (…).</translation>
    </message>
    <message>
        <source>This uses a delayed value of %1. Only equations, flows and definitions may have delays.</source>
        <translation>Aqui se usa um valor atrasado de %1. Só equações, fluxos e definições podem ter atrasos.</translation>
    </message>
    <message>
        <source>The equations and the events do not keep the total %1 at %2.</source>
        <translation>As equações e os eventos não mantêm o total %1 em %2.</translation>
    </message>
    <message>
        <source>“%1” is a parameter, and an event sets only variables. Make it one, with %1&apos; = 0 and %1(0) = …</source>
        <translation>“%1” é um parâmetro, e um evento só altera variáveis. Torne-o variável, com %1&apos; = 0 e %1(0) = …</translation>
    </message>
    <message>
        <source>“mix” needs groups and the name of a matrix, as in mix(C, I/N) with C = [[2, 1], [1, 3]].</source>
        <translation>“mix” exige grupos e o nome de uma matriz, como em mix(C, I/N) com C = [[2, 1], [1, 3]].</translation>
    </message>
    <message>
        <source>There are %2 groups, so the matrix “%1” needs %2 rows and %2 columns.</source>
        <translation>Há %2 grupos, logo a matriz “%1” precisa de %2 linhas e %2 colunas.</translation>
    </message>
    <message>
        <source>A model has either groups or regions, not both.</source>
        <translation>Um modelo tem grupos ou regiões, não ambos.</translation>
    </message>
    <message>
        <source>Groups repeat a model of flows, and this model has none. Write flows such as S -&gt; I : S mix(C, I/N).</source>
        <translation>Os grupos repetem um modelo de fluxos, e este modelo não tem nenhum. Escreva fluxos como S -&gt; I : S mix(C, I/N).</translation>
    </message>
    <message>
        <source>“%1” is not a group. List it in “groups”.</source>
        <translation>“%1” não é um grupo. Inclua-o em “groups”.</translation>
    </message>
    <message>
        <source>A table has from 2 to %1 values, evenly spaced over a range. The values and the range are plain numbers, as in: table f = 1, 4, 2 in [0, 10]</source>
        <translation>Uma tabela tem de 2 a %1 valores, igualmente espaçados em um intervalo. Os valores e o intervalo são números simples, como em: table f = 1, 4, 2 in [0, 10]</translation>
    </message>
    <message>
        <source>“%1”: random numbers are not supported, other than by “wiener”.</source>
        <translation>“%1”: números aleatórios só são aceitos por meio de “wiener”.</translation>
    </message>
    <message>
        <source>The noise “%1” must enter a differential equation as a factor, with no delay.</source>
        <translation>O ruído “%1” deve entrar em uma equação diferencial como fator, sem atraso.</translation>
    </message>
    <message>
        <source>The table “%1” must be a file beside the model that holds a count, two limits and then the values.</source>
        <translation>A tabela “%1” deve ser um arquivo junto ao modelo, com uma contagem, dois limites e depois os valores.</translation>
    </message>
    <message>
        <source>The condition of an event holds here, so orbits from where it fails are reset on the way.</source>
        <translation>A condição de um evento vale aqui, logo as órbitas que vêm de onde ela não vale são reiniciadas no caminho.</translation>
    </message>
    <message>
        <source>Its characteristic roots were not worked out.</source>
        <translation>As suas raízes características não foram calculadas.</translation>
    </message>
    <message>
        <source>rightmost roots %1</source>
        <translation>raízes mais à direita %1</translation>
    </message>
    <message>
        <source>when %1: %2</source>
        <translation>quando %1: %2</translation>
    </message>
    <message>
        <source>at time %1: %2</source>
        <translation>no instante %1: %2</translation>
    </message>
    <message>
        <source>every %1: %2</source>
        <translation>a cada %1: %2</translation>
    </message>
    <message>
        <source>noise: %2</source>
        <translation>ruído: %2</translation>
    </message>
    <message>
        <source>before the start: %2</source>
        <translation>antes do início: %2</translation>
    </message>
    <message>
        <source>The fixed-step methods do not apply to a model with events or delays.</source>
        <translation>Os métodos de passo fixo não se aplicam a um modelo com eventos ou atrasos.</translation>
    </message>
    <message>
        <source>With a delay, flows are not random events. Add a line such as: noise I = 0.1 I</source>
        <translation>Com atraso, os fluxos não são eventos aleatórios. Acrescente uma linha como: noise I = 0.1 I</translation>
    </message>
    <message>
        <source>This model has no flows to jump along. Its noise needs the diffusion method.</source>
        <translation>Este modelo não tem fluxos por onde saltar. O seu ruído exige o método de difusão.</translation>
    </message>
    <message>
        <source>A run becomes undefined or infinite at t = %1.</source>
        <translation>Uma simulação fica indefinida ou infinita em t = %1.</translation>
    </message>
    <message>
        <source>In one run, infinitely many events come near t = %1.</source>
        <translation>Em uma simulação, ocorrem infinitos eventos perto de t = %1.</translation>
    </message>
    <message>
        <source>Chance needs flows, such as S -&gt; I : β S I, or a line such as noise x = 0.5. This model has no flows and no noise.</source>
        <translation>A simulação aleatória exige fluxos, como S -&gt; I : β S I, ou uma linha como noise x = 0.5. Este modelo não tem fluxos nem ruído.</translation>
    </message>
    <message>
        <source>The orbit ends at t = %1, where infinitely many events come in a finite time.</source>
        <translation>A órbita termina em t = %1, onde ocorrem infinitos eventos em tempo finito.</translation>
    </message>
    <message>
        <source>An orbit with events or delays cannot be followed backwards in time.</source>
        <translation>Uma órbita com eventos ou atrasos não pode ser seguida para trás no tempo.</translation>
    </message>
    <message>
        <source>%1 at the end</source>
        <translation>%1 no fim</translation>
    </message>
    <message>
        <source>period</source>
        <translation>período</translation>
    </message>
    <message>
        <source>Disease-free as the period begins: %1</source>
        <translation>Livre da doença, no início do período: %1</translation>
    </message>
    <message>
        <source>The contacts of the first group with the second</source>
        <translation>Os contatos do primeiro grupo com o segundo</translation>
    </message>
    <message>
        <source>Groups and contacts</source>
        <translation>Grupos e contatos</translation>
    </message>
    <message>
        <source>Each row holds that group&apos;s contacts with each group, then its own values. A block pasted from a spreadsheet goes in at the selected cell.</source>
        <translation>Cada linha traz os contatos daquele grupo com cada grupo e, depois, os seus próprios valores. Um bloco colado de uma planilha entra na célula selecionada.</translation>
    </message>
    <message>
        <source>The model has no group “%1”.</source>
        <translation>O modelo não tem o grupo “%1”.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>An arrow is an entry of %1: the contacts of one group with another.</source>
        <translation>Uma seta é um elemento de %1: os contatos de um grupo com outro.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>This is the threshold of a whole period, not of one instant.</source>
        <translation>Este é o limiar de um período inteiro, não de um instante.</translation>
    </message>
    <message>
        <source>This is the threshold of a whole period, by Floquet multipliers. The mean rates would give %1.</source>
        <translation>Este é o limiar de um período inteiro, por multiplicadores de Floquet. As taxas médias dariam %1.</translation>
    </message>
    <message>
        <source>Delayed self</source>
        <translation>Valor atrasado</translation>
    </message>
    <message>
        <source>%1 against its own delayed value.</source>
        <translation>%1 contra o seu próprio valor atrasado.</translation>
    </message>
    <message>
        <source>all groups</source>
        <translation>todos os grupos</translation>
    </message>
    <message>
        <source>With a delay there is no field, and orbits may cross.</source>
        <translation>Com atraso não há campo, e as órbitas podem se cruzar.</translation>
    </message>
    <message>
        <source>With a delay the characteristic equation has infinitely many roots. It is stable if all have a negative real part.</source>
        <translation>Com atraso, a equação característica tem infinitas raízes. O equilíbrio é estável se todas têm parte real negativa.</translation>
    </message>
    <message>
        <source>Rightmost roots</source>
        <translation>Raízes mais à direita</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Todos os grupos</translation>
    </message>
    <message>
        <source>Compartments are summed over all groups.</source>
        <translation>Os compartimentos são somados sobre todos os grupos.</translation>
    </message>
    <message>
        <source>It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built on Qt, QCustomPlot, Eigen, Boost, giflib, libzip and Expat.</source>
        <translation>É software livre sob a Licença Pública Geral GNU, versão 3 ou posterior, e não tem garantia. É feito com Qt, QCustomPlot, Eigen, Boost, giflib, libzip e Expat.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar no manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
</context>
<context>
    <name>retrato::Animator</name>
    <message>
        <source>Particles</source>
        <translation>Partículas</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>Varrer %1</translation>
    </message>
</context>
<context>
    <name>retrato::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>Desenho PDF</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Desenho SVG</translation>
    </message>
    <message>
        <source>TikZ drawing for LaTeX</source>
        <translation>Desenho TikZ para LaTeX</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Animation as numbered PNGs</source>
        <translation>Animação em PNGs numerados</translation>
    </message>
    <message>
        <source>Orbits as CSV</source>
        <translation>Órbitas em CSV</translation>
    </message>
    <message>
        <source>Nullclines as CSV</source>
        <translation>Nulóclinas em CSV</translation>
    </message>
    <message>
        <source>Equilibria as CSV</source>
        <translation>Equilíbrios em CSV</translation>
    </message>
    <message>
        <source>Equations and Jacobians as LaTeX</source>
        <translation>Equações e jacobianas em LaTeX</translation>
    </message>
    <message>
        <source>Tick several views for a figure in panels, and drag them into order.</source>
        <translation>Marque várias vistas para uma figura em painéis e arraste-as para ordená-las.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>polegadas</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>pixels</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolução</translation>
    </message>
    <message>
        <source>dots per inch</source>
        <translation>pontos por polegada</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Letra</translation>
    </message>
    <message>
        <source>points</source>
        <translation>pontos</translation>
    </message>
    <message>
        <source>The model&apos;s title</source>
        <translation>Título do modelo</translation>
    </message>
    <message>
        <source>Equations and values as a caption</source>
        <translation>Equações e valores como legenda</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Preto e branco</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Fundo transparente</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>The orbit in time</source>
        <translation>A órbita no tempo</translation>
    </message>
    <message>
        <source>A sweep of %1</source>
        <translation>Uma varredura de %1</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Primeiro valor</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Último valor</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Quadros</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Quadros por segundo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>quadros</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>frames a second</source>
        <translation>quadros por segundo</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiado para a área de transferência.</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Enviado à impressora.</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salvar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 pixels</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>figura</translation>
    </message>
    <message>
        <source>Frames of this name already exist. Replace them?</source>
        <translation>Já existem quadros com este nome. Substituí-los?</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>The lesson as PDF slides</source>
        <translation>A aula como slides em PDF</translation>
    </message>
    <message>
        <source>The lesson as a web page</source>
        <translation>A aula como página web</translation>
    </message>
</context>
<context>
    <name>retrato::ExportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>Choose at least one view.</source>
        <translation>Escolha pelo menos uma vista.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
</context>
<context>
    <name>retrato::FileController</name>
    <message>
        <source>Scene, with everything in it</source>
        <translation>Cena, com tudo o que contém</translation>
    </message>
    <message>
        <source>Model, with its present values</source>
        <translation>Modelo, com os valores atuais</translation>
    </message>
    <message>
        <source>XPPAUT model</source>
        <translation>Modelo do XPPAUT</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>Changed steps</source>
        <translation>Passos alterados</translation>
    </message>
    <message>
        <source>These steps have changed: %1. Should they keep their changes?</source>
        <translation>Estes passos foram alterados: %1. Devem manter as alterações?</translation>
    </message>
    <message>
        <source>Update the steps</source>
        <translation>Atualizar os passos</translation>
    </message>
    <message>
        <source>Revert them</source>
        <translation>Revertê-los</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>The equations on view are in no step of the lesson. Replace them?</source>
        <translation>As equações à vista não estão em nenhum passo da aula. Substituí-las?</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Salvar as alterações em “%1”?</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Não foi possível abrir o arquivo.</translation>
    </message>
    <message>
        <source>Scenes and models</source>
        <translation>Cenas e modelos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Choose a model</source>
        <translation>Escolher um modelo</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Export for XPPAUT</source>
        <translation>Exportar para o XPPAUT</translation>
    </message>
    <message>
        <source>The file was not saved. Your work is still here.</source>
        <translation>O arquivo não foi salvo. Seu trabalho continua aqui.</translation>
    </message>
    <message>
        <source>Saved the equations and values in %1. To keep orbits, notes, settings, data and steps too, save as a scene.</source>
        <translation>As equações e os valores foram salvos em %1. Para manter também órbitas, notas, ajustes, dados e passos, salve como cena.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvo: %1</translation>
    </message>
</context>
<context>
    <name>retrato::MainWindow</name>
    <message>
        <source>C shows the controls, and Esc leaves.</source>
        <translation>C mostra os controles, e Esc sai.</translation>
    </message>
</context>
<context>
    <name>retrato::ModelColumn</name>
    <message>
        <source>The other equations are in the editor.</source>
        <translation>As outras equações estão no editor.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Equações</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Pronto</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>%1 is the matrix of travel between regions.</source>
        <translation>%1 é a matriz de mobilidade entre as regiões.</translation>
    </message>
</context>
<context>
    <name>retrato::ModelEditor</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Linha %1: %2</translation>
    </message>
    <message>
        <source>Edit the equations</source>
        <translation>Editar as equações</translation>
    </message>
    <message>
        <source>Type each right side, as in x&apos; = y and y&apos; = -sin(x) - k y. A new name can become a slider.</source>
        <translation>Digite cada lado direito, como em x&apos; = y e y&apos; = -sin(x) - k y. Um nome novo pode virar um controle.</translation>
    </message>
    <message>
        <source>The model&apos;s text</source>
        <translation>O texto do modelo</translation>
    </message>
    <message>
        <source>Ctrl+Enter does this from the text.</source>
        <translation>Ctrl+Enter faz isso sem sair do texto.</translation>
    </message>
    <message>
        <source>How to write a model</source>
        <translation>Como escrever um modelo</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Escrever %1</translation>
    </message>
    <message>
        <source>Add a slider for %1</source>
        <translation>Criar controle para %1</translation>
    </message>
    <message>
        <source>This is written in another language. Its equations and values can be taken from it.</source>
        <translation>Isto está escrito em outra linguagem. É possível extrair dele as equações e os valores.</translation>
    </message>
    <message>
        <source>This looks like an epidemic. Name the infected to get R₀.</source>
        <translation>Isto parece uma epidemia. Indique os infectados para obter R₀.</translation>
    </message>
    <message>
        <source>Convert it to a model</source>
        <translation>Converter em modelo</translation>
    </message>
    <message>
        <source>Write it that way</source>
        <translation>Escrever assim</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Remover %1</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>Acrescentar “%1”</translation>
    </message>
</context>
<context>
    <name>retrato::NumberBox</name>
    <message>
        <source>“%1” is not a clear number. Write it like 0.25, 0,25, 1/7, 1000 or 2e-3.</source>
        <translation>“%1” não é um número claro. Escreva-o como 0.25, 0,25, 1/7, 1000 ou 2e-3.</translation>
    </message>
</context>
<context>
    <name>retrato::OverflowRow</name>
    <message>
        <source>More controls</source>
        <translation>Mais controles</translation>
    </message>
</context>
<context>
    <name>retrato::Recovery</name>
    <message>
        <source>The folder %1 cannot be written to.</source>
        <translation>Não é possível gravar na pasta %1.</translation>
    </message>
    <message>
        <source>Unsaved work is not safe from a crash. %1</source>
        <translation>O trabalho não salvo não está protegido contra falhas. %1</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Recuperar trabalho não salvo</translation>
    </message>
    <message>
        <source>Retrato did not close properly. It kept your unsaved work of %1.</source>
        <translation>O Retrato não foi fechado corretamente. Ele guardou seu trabalho não salvo de %1.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Perguntar da próxima vez</translation>
    </message>
</context>
<context>
    <name>retrato::TabRow</name>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
</context>
</TS>
