<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en_GB">
<context>
    <name>Actions</name>
    <message>
        <source>Clear this list</source>
        <translation>Vaciar esta lista</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>&amp;Nuevo modelo</translation>
    </message>
    <message>
        <source>Choose a built-in &amp;model…</source>
        <translation>Elegir un &amp;modelo incluido…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Import data…</source>
        <translation>Importar &amp;datos…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export a figure…</source>
        <translation>&amp;Exportar una figura…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export for &amp;XPPAUT…</source>
        <translation>Exportar para &amp;XPPAUT…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>&amp;Copy the figure</source>
        <translation>&amp;Copiar la figura</translation>
    </message>
    <message>
        <source>Copy the equations as &amp;LaTeX</source>
        <translation>Copiar las ecuaciones en &amp;LaTeX</translation>
    </message>
    <message>
        <source>&amp;Paste a table of data</source>
        <translation>&amp;Pegar una tabla de datos</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy one from a spreadsheet first.</source>
        <translation>No hay ninguna tabla en el portapapeles. Copie antes una de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Edit the &amp;equations</source>
        <translation>&amp;Editar las ecuaciones</translation>
    </message>
    <message>
        <source>Pre&amp;sets</source>
        <translation>Pre&amp;ajustes</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Capas</translation>
    </message>
    <message>
        <source>Lo&amp;wer pane</source>
        <translation>Panel in&amp;ferior</translation>
    </message>
    <message>
        <source>Si&amp;de panes</source>
        <translation>Paneles &amp;laterales</translation>
    </message>
    <message>
        <source>Go to the &amp;next pane</source>
        <translation>Ir al panel &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Restablecer la disposición</translation>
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
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;High contrast</source>
        <translation>&amp;Alto contraste</translation>
    </message>
    <message>
        <source>&amp;Next theme</source>
        <translation>Tema &amp;siguiente</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>El del &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>Present in &amp;full screen</source>
        <translation>Presentar en &amp;pantalla completa</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>&amp;Leave full screen</source>
        <translation>&amp;Salir de la pantalla completa</translation>
    </message>
    <message>
        <source>&amp;Play the orbit in time</source>
        <translation>&amp;Animar la órbita en el tiempo</translation>
    </message>
    <message>
        <source>Let particles fl&amp;ow</source>
        <translation>Soltar partículas en el &amp;flujo</translation>
    </message>
    <message>
        <source>Pin this picture as a &amp;ghost</source>
        <translation>Fijar esta &amp;imagen como sombra</translation>
    </message>
    <message>
        <source>Pin the ghost</source>
        <translation>Fijar la sombra</translation>
    </message>
    <message>
        <source>Unpin the ghost</source>
        <translation>Quitar la sombra</translation>
    </message>
    <message>
        <source>Pinned. Move a slider to compare with this picture.</source>
        <translation>Imagen fijada. Mueva un control para comparar con ella.</translation>
    </message>
    <message>
        <source>&amp;Hide the answer</source>
        <translation>&amp;Ocultar la respuesta</translation>
    </message>
    <message>
        <source>Hide the answer</source>
        <translation>Ocultar la respuesta</translation>
    </message>
    <message>
        <source>Reveal the answer</source>
        <translation>Revelar la respuesta</translation>
    </message>
    <message>
        <source>&amp;Rub out the sketches</source>
        <translation>&amp;Borrar los bocetos</translation>
    </message>
    <message>
        <source>Rub out the sketches</source>
        <translation>Borrar los bocetos</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>Añadir una &amp;nota…</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Lección</translation>
    </message>
    <message>
        <source>&amp;Built-in lessons</source>
        <translation>&amp;Lecciones incluidas</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>Paso &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous step</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Add this picture as a step…</source>
        <translation>Añadir esta &amp;imagen como paso…</translation>
    </message>
    <message>
        <source>&amp;Update the step with this picture</source>
        <translation>A&amp;ctualizar el paso con esta imagen</translation>
    </message>
    <message>
        <source>Edit the &amp;caption…</source>
        <translation>Editar el &amp;texto del paso…</translation>
    </message>
    <message>
        <source>Move the step &amp;earlier</source>
        <translation>A&amp;delantar el paso</translation>
    </message>
    <message>
        <source>Move the step &amp;later</source>
        <translation>&amp;Retrasar el paso</translation>
    </message>
    <message>
        <source>&amp;Delete the step</source>
        <translation>&amp;Eliminar el paso</translation>
    </message>
    <message>
        <source>Edit the &amp;title…</source>
        <translation>Editar el títul&amp;o…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>The model &amp;language</source>
        <translation>El &amp;lenguaje de los modelos</translation>
    </message>
    <message>
        <source>&amp;Keys and gestures</source>
        <translation>&amp;Teclas y gestos</translation>
    </message>
    <message>
        <source>&amp;About Retrato</source>
        <translation>&amp;Acerca de Retrato</translation>
    </message>
    <message>
        <source>Choose the companions</source>
        <translation>Elegir los paneles auxiliares</translation>
    </message>
    <message>
        <source>Su&amp;mmary, when presenting</source>
        <translation>R&amp;esumen, al presentar</translation>
    </message>
    <message>
        <source>&amp;Fit the frame</source>
        <translation>Enc&amp;uadrar</translation>
    </message>
    <message>
        <source>Fit the frame</source>
        <translation>Encuadrar</translation>
    </message>
    <message>
        <source>Present from this s&amp;tep</source>
        <translation>Presentar &amp;desde este paso</translation>
    </message>
    <message>
        <source>&amp;What the class sees</source>
        <translation>Lo &amp;que ve la clase</translation>
    </message>
    <message>
        <source>Show the &amp;controls</source>
        <translation>Mostrar los contro&amp;les</translation>
    </message>
    <message>
        <source>&amp;Revert the step</source>
        <translation>Re&amp;vertir el paso</translation>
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
        <translation>Ir a un paso</translation>
    </message>
    <message>
        <source>Press Page Down to begin the lesson.</source>
        <translation>Pulse Av Pág para empezar la lección.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (con cambios)</translation>
    </message>
</context>
<context>
    <name>Pane</name>
    <message>
        <source>Click on the plot</source>
        <translation>Hacer clic en la gráfica</translation>
    </message>
    <message>
        <source>Drag on the plot</source>
        <translation>Arrastrar en la gráfica</translation>
    </message>
    <message>
        <source>Zoom or pan</source>
        <translation>Ampliar o desplazar</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Restablecer la vista</translation>
    </message>
    <message>
        <source>Delete from the plot</source>
        <translation>Eliminar de la gráfica</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Línea %1, columna %2: %3</translation>
    </message>
    <message>
        <source>Enlarge this view</source>
        <translation>Ampliar esta vista</translation>
    </message>
    <message>
        <source>Put this view back</source>
        <translation>Devolver esta vista a su lugar</translation>
    </message>
    <message>
        <source>Fill the window with this view</source>
        <translation>Llenar la ventana con esta vista</translation>
    </message>
    <message>
        <source>Hidden until the answer is revealed.</source>
        <translation>Oculto hasta revelar la respuesta.</translation>
    </message>
    <message>
        <source>Type the right side of each equation, and the portrait appears here.</source>
        <translation>Escriba el lado derecho de cada ecuación, y el retrato aparecerá aquí.</translation>
    </message>
    <message>
        <source>This is the last good picture</source>
        <translation>Esta es la última imagen válida</translation>
    </message>
    <message>
        <source>There is nothing to draw yet</source>
        <translation>Aún no hay nada que dibujar</translation>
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
        <translation>Más parámetros</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Región %1</translation>
    </message>
    <message>
        <source>Parameters from %1 on</source>
        <translation>Parámetros a partir de %1</translation>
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
        <translation>Restablecer %1</translation>
    </message>
    <message>
        <source>Let %1 sweep by itself</source>
        <translation>Barrer %1 automáticamente</translation>
    </message>
    <message>
        <source>Bifurcation diagram along %1</source>
        <translation>Diagrama de bifurcación en %1</translation>
    </message>
    <message>
        <source>The value of %1</source>
        <translation>El valor de %1</translation>
    </message>
    <message>
        <source>Where the slider of %1 begins; click to change it</source>
        <translation>Dónde empieza el control de %1; haga clic para cambiarlo</translation>
    </message>
    <message>
        <source>Where the slider of %1 ends; click to change it</source>
        <translation>Dónde termina el control de %1; haga clic para cambiarlo</translation>
    </message>
    <message>
        <source>scale of all travel</source>
        <translation>escala de los viajes</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>The slider of %1 must begin below where it ends.</source>
        <translation>El inicio del control de %1 debe ser menor que su final.</translation>
    </message>
    <message>
        <source>Change the range of %1</source>
        <translation>Cambiar el intervalo de %1</translation>
    </message>
</context>
<context>
    <name>ProgressStrip</name>
    <message>
        <source>Stop this computation</source>
        <translation>Detener este cálculo</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Choose a named set of values</source>
        <translation>Elegir un conjunto predefinido de valores</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Choose what is drawn on the phase plane</source>
        <translation>Elegir qué se dibuja en el plano de fase</translation>
    </message>
    <message>
        <source>Untitled model</source>
        <translation>Modelo sin título</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Preajustes</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (con cambios)</translation>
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
        <translation>Halla equilibrios, nulclinas, ciclos y R₀.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Escribe en JSON.</translation>
    </message>
    <message>
        <source>The name “%1” must end in .model, .ode or .retrato.</source>
        <translation>El nombre “%1” debe terminar en .model, .ode o .retrato.</translation>
    </message>
    <message>
        <source>The file to write: .model, .ode or .retrato.</source>
        <translation>El archivo de salida: .model, .ode o .retrato.</translation>
    </message>
    <message>
        <source>Write a model in another format, with the values given.</source>
        <translation>Escribe un modelo en otro formato, con los valores dados.</translation>
    </message>
    <message>
        <source>What parts the cells: comma, semicolon, tab, bar or space.</source>
        <translation>Lo que separa las celdas: comma, semicolon, tab, bar o space.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>El separador decimal: point o comma.</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 debe ser uno de estos: %2; no “%3”.</translation>
    </message>
    <message>
        <source>Say which is meant with --decimal point or --decimal comma.</source>
        <translation>Indique cuál vale con --decimal point o --decimal comma.</translation>
    </message>
    <message>
        <source>Say which order is meant with --dates day-first, month-first or year-first.</source>
        <translation>Indique el orden con --dates day-first, month-first o year-first.</translation>
    </message>
    <message>
        <source>If the times are in another column, name it with --time.</source>
        <translation>Si los tiempos están en otra columna, indíquela con --time.</translation>
    </message>
    <message>
        <source>--from and --to choose the days.</source>
        <translation>--from y --to eligen los días.</translation>
    </message>
    <message>
        <source>Day 1 is %1.</source>
        <translation>El día 1 es %1.</translation>
    </message>
    <message>
        <source>Counts follow %1 · exp(%2 t), from %3 points.</source>
        <translation>Los recuentos siguen %1 · exp(%2 t), según %3 puntos.</translation>
    </message>
    <message>
        <source>Growth rate: %1 ± %2</source>
        <translation>Tasa de crecimiento: %1 ± %2</translation>
    </message>
    <message>
        <source>R² of the logarithms: %1</source>
        <translation>R² de los logaritmos: %1</translation>
    </message>
    <message>
        <source>Doubling time: %1</source>
        <translation>Tiempo de duplicación: %1</translation>
    </message>
    <message>
        <source>The counts fall. Halving time: %1</source>
        <translation>Los recuentos bajan. Tiempo de reducción a la mitad: %1</translation>
    </message>
    <message>
        <source>--match needs the form I=COLUMN, not “%1”.</source>
        <translation>--match necesita la forma I=COLUMNA, no “%1”.</translation>
    </message>
    <message>
        <source>Residual sum of squares: %1, from %2 points.</source>
        <translation>Suma de cuadrados de los residuos: %1, con %2 puntos.</translation>
    </message>
    <message>
        <source>A fit needs both --free and --match, such as --free β,γ --match I=cases.</source>
        <translation>Un ajuste necesita --free y --match, como en --free β,γ --match I=cases.</translation>
    </message>
    <message>
        <source>It stopped at:</source>
        <translation>Se detuvo en:</translation>
    </message>
    <message>
        <source>Estimate the early growth rate, doubling time and R₀ from counts.</source>
        <translation>Estima la tasa de crecimiento inicial, el tiempo de duplicación y R₀ a partir de recuentos.</translation>
    </message>
    <message>
        <source>The recovery rate, for β and R₀.</source>
        <translation>La tasa de recuperación, para β y R₀.</translation>
    </message>
    <message>
        <source>Fit parameters and starting values to a table.</source>
        <translation>Ajusta parámetros y valores iniciales a una tabla.</translation>
    </message>
    <message>
        <source>What to fit, such as β,γ,I(0).</source>
        <translation>Lo que se ajusta, como β,γ,I(0).</translation>
    </message>
    <message>
        <source>Found by a numerical search, up to period %1 if stable and 4 if not.</source>
        <translation>Resultado de una búsqueda numérica, hasta el periodo %1 para las estables y 4 para las demás.</translation>
    </message>
    <message>
        <source>A numerical search found no attracting cycle.</source>
        <translation>La búsqueda numérica no halló ningún ciclo atractor.</translation>
    </message>
    <message>
        <source>Found by a numerical search.</source>
        <translation>Resultado de una búsqueda numérica.</translation>
    </message>
    <message>
        <source>A numerical search found none.</source>
        <translation>La búsqueda numérica no halló nada.</translation>
    </message>
    <message>
        <source>%1 for %2 from %3 to %4; at %5, %6</source>
        <translation>%1 para %2 de %3 a %4; en %5, %6</translation>
    </message>
    <message>
        <source>Bifurcations for %1 from %2 to %3</source>
        <translation>Bifurcaciones para %1 de %2 a %3</translation>
    </message>
    <message>
        <source>%1 at %2 = %3</source>
        <translation>%1 en %2 = %3</translation>
    </message>
    <message>
        <source>None was found.</source>
        <translation>No se halló ninguna.</translation>
    </message>
    <message>
        <source>R₀ = 1</source>
        <translation>R₀ = 1</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Ramas</translation>
    </message>
    <message>
        <source>branch %1, closed</source>
        <translation>rama %1, cerrada</translation>
    </message>
    <message>
        <source>branch %1</source>
        <translation>rama %1</translation>
    </message>
    <message>
        <source>Limit cycles</source>
        <translation>Ciclos límite</translation>
    </message>
    <message>
        <source>%1 for %2 from about %3 to %4</source>
        <translation>%1 para %2 aproximadamente de %3 a %4</translation>
    </message>
    <message>
        <source>--vary: %1 is not a parameter; the model has none.</source>
        <translation>--vary: %1 no es un parámetro; el modelo no tiene ninguno.</translation>
    </message>
    <message>
        <source>--vary: %1 is not a parameter. The model has %2.</source>
        <translation>--vary: %1 no es un parámetro. El modelo tiene %2.</translation>
    </message>
    <message>
        <source>The outbreak from the starting values</source>
        <translation>El brote a partir de los valores iniciales</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regiones</translation>
    </message>
    <message>
        <source>%1: population settles at %2</source>
        <translation>%1: la población se estabiliza en %2</translation>
    </message>
    <message>
        <source>%1: population settles at %2; own R₀ = %3; %4</source>
        <translation>%1: la población se estabiliza en %2; R₀ propio = %3; %4</translation>
    </message>
    <message>
        <source>%1: “%2” should be a name, = and a value.</source>
        <translation>%1: “%2” debe ser un nombre, = y un valor.</translation>
    </message>
    <message>
        <source>%1: the model has no variable “%2”. Its variables are: %3</source>
        <translation>%1: el modelo no tiene la variable “%2”. Sus variables son: %3</translation>
    </message>
    <message>
        <source>--preset: the model has no preset “%1”. Its presets are: %2</source>
        <translation>--preset: el modelo no tiene el preajuste “%1”. Sus preajustes son: %2</translation>
    </message>
    <message>
        <source>--set %3: the model has no parameter “%1”. Its parameters are: %2</source>
        <translation>--set %3: el modelo no tiene el parámetro “%1”. Sus parámetros son: %2</translation>
    </message>
    <message>
        <source>--axes: “%1” should be two different variables, such as S,I.</source>
        <translation>--axes: “%1” debe indicar dos variables distintas, como S,I.</translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation>Falta la opción --%1.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number.</source>
        <translation>%1: “%2” no es un número.</translation>
    </message>
    <message>
        <source>%1: “%2” should be a name and a range, such as x=-2:2.</source>
        <translation>%1: “%2” debe ser un nombre y un intervalo, como x=-2:2.</translation>
    </message>
    <message>
        <source>%1: in “%2” the first bound must be below the second.</source>
        <translation>%1: en “%2”, el primer extremo debe ser menor que el segundo.</translation>
    </message>
    <message>
        <source>List the built-in models.</source>
        <translation>Lista los modelos incluidos.</translation>
    </message>
    <message>
        <source>The file to write: .png, .pdf, .svg, .tex (TikZ), .gif or .csv.</source>
        <translation>El archivo de salida: .png, .pdf, .svg, .tex (TikZ), .gif o .csv.</translation>
    </message>
    <message>
        <source>The view to draw, such as phase, time or trace-det. Repeat it for panels.</source>
        <translation>La vista que se dibuja, como phase, time o trace-det. Repítala para obtener paneles.</translation>
    </message>
    <message>
        <source>Add an orbit from this start, as in x=1,y=2. The first is selected.</source>
        <translation>Añade una órbita desde este punto, como en x=1,y=2. La primera queda seleccionada.</translation>
    </message>
    <message>
        <source>Draw no orbits but those of --orbit.</source>
        <translation>Dibuja solo las órbitas de --orbit.</translation>
    </message>
    <message>
        <source>Switch a layer of the phase plane on.</source>
        <translation>Activa una capa del plano de fase.</translation>
    </message>
    <message>
        <source>Switch a layer off.</source>
        <translation>Desactiva una capa.</translation>
    </message>
    <message>
        <source>Set an option of a view, by its key in a scene file.</source>
        <translation>Fija una opción de una vista, por su clave en el archivo de escena.</translation>
    </message>
    <message>
        <source>The size, as in 16x12cm, 5x4in or 800x600px.</source>
        <translation>El tamaño, como en 16x12cm, 5x4in o 800x600px.</translation>
    </message>
    <message>
        <source>The resolution, in dots per inch.</source>
        <translation>La resolución, en puntos por pulgada.</translation>
    </message>
    <message>
        <source>The size of the type, in points.</source>
        <translation>El tamaño de la letra, en puntos.</translation>
    </message>
    <message>
        <source>Use greys and dashes in place of colours.</source>
        <translation>Usa grises y trazos discontinuos en vez de colores.</translation>
    </message>
    <message>
        <source>Leave the background transparent.</source>
        <translation>Deja el fondo transparente.</translation>
    </message>
    <message>
        <source>Write the equations and parameter values under the figure.</source>
        <translation>Escribe las ecuaciones y los valores de los parámetros bajo la figura.</translation>
    </message>
    <message>
        <source>Leave the model&apos;s title out.</source>
        <translation>Omite el título del modelo.</translation>
    </message>
    <message>
        <source>Animate t or a parameter, as in t or β=0:2, into a GIF or numbered PNGs.</source>
        <translation>Anima t o un parámetro, como en t o β=0:2, en un GIF o en PNG numerados.</translation>
    </message>
    <message>
        <source>The number of frames of an animation.</source>
        <translation>El número de cuadros de una animación.</translation>
    </message>
    <message>
        <source>The frames a second of a GIF.</source>
        <translation>Los cuadros por segundo de un GIF.</translation>
    </message>
    <message>
        <source>What a .csv file holds: orbits, nullclines or equilibria.</source>
        <translation>El contenido de un archivo .csv: orbits, nullclines o equilibria.</translation>
    </message>
    <message>
        <source>Write the equations and Jacobians to a .tex file, in place of a figure.</source>
        <translation>Escribe las ecuaciones y las jacobianas en un archivo .tex, en vez de una figura.</translation>
    </message>
    <message>
        <source>--table: “%1” is not orbits, nullclines or equilibria.</source>
        <translation>--table: “%1” no es orbits, nullclines ni equilibria.</translation>
    </message>
    <message>
        <source>--%1 needs a file that ends in %2.</source>
        <translation>--%1 necesita un archivo que termine en %2.</translation>
    </message>
    <message>
        <source>%1: unknown format. The name must end in .png, .pdf, .svg, .tex, .gif or .csv.</source>
        <translation>%1: formato desconocido. El nombre debe terminar en .png, .pdf, .svg, .tex, .gif o .csv.</translation>
    </message>
    <message>
        <source>--size: “%1” should be a size such as 16x12cm, 5x4in or 800x600px.</source>
        <translation>--size: “%1” debe ser un tamaño como 16x12cm, 5x4in o 800x600px.</translation>
    </message>
    <message>
        <source>There are too many orbits: the limit is %1.</source>
        <translation>Hay demasiadas órbitas: el límite es %1.</translation>
    </message>
    <message>
        <source>There is no layer “%1”. The layers are: %2</source>
        <translation>No existe la capa “%1”. Las capas son: %2</translation>
    </message>
    <message>
        <source>--option: “%1” should be a key, = and a value.</source>
        <translation>--option: “%1” debe ser una clave, = y un valor.</translation>
    </message>
    <message>
        <source>There is no option “%1”. The options are: %2</source>
        <translation>No existe la opción “%1”. Las opciones son: %2</translation>
    </message>
    <message>
        <source>Write a figure, an animation, a table or the equations to a file.</source>
        <translation>Escribe en un archivo una figura, una animación, una tabla o las ecuaciones.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>Puntos fijos</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Equilibrios</translation>
    </message>
    <message>
        <source>Bendixson–Dulac with the weight %1, inside the ranges and the feasible region</source>
        <translation>Bendixson–Dulac con el peso %1, dentro de los intervalos y de la región factible</translation>
    </message>
    <message>
        <source>In part of the region, Dulac&apos;s test only sampled the sign.</source>
        <translation>En parte de la región, el criterio de Dulac solo muestreó el signo.</translation>
    </message>
    <message>
        <source>Start from a preset of the model.</source>
        <translation>Parte de un preajuste del modelo.</translation>
    </message>
    <message>
        <source>Set a parameter, as in β=0.5 or beta=0.5.</source>
        <translation>Fija un parámetro, como en β=0.5 o beta=0.5.</translation>
    </message>
    <message>
        <source>Set a starting value, as in S=0.9.</source>
        <translation>Fija un valor inicial, como en S=0.9.</translation>
    </message>
    <message>
        <source>Set a variable&apos;s range or the time span, as in t=0:100.</source>
        <translation>Fija el intervalo de una variable o del tiempo, como en t=0:100.</translation>
    </message>
    <message>
        <source>Choose the axes of the phase plane, as in S,I.</source>
        <translation>Elige los ejes del plano de fase, como en S,I.</translation>
    </message>
    <message>
        <source>Write in en, pt or es, not in the system&apos;s language.</source>
        <translation>Escribe en el idioma en, pt o es, y no en el del sistema.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>MODEL is a .model, .retrato or .ode file, or the id of a built-in model.</source>
        <translation>MODEL es un archivo .model, .retrato u .ode, o el identificador de un modelo incluido.</translation>
    </message>
    <message>
        <source>“retrato-cli COMMAND --help” lists a command&apos;s options, and --version gives the version.</source>
        <translation>“retrato-cli COMMAND --help” lista las opciones de un comando, y --version muestra la versión.</translation>
    </message>
    <message>
        <source>%1 needs %2.</source>
        <translation>%1 necesita %2.</translation>
    </message>
    <message>
        <source>%1 does not take the argument “%2”.</source>
        <translation>%1 no admite el argumento “%2”.</translation>
    </message>
    <message>
        <source>--language: “%1” is not en, pt or es.</source>
        <translation>--language: “%1” no es en, pt ni es.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>No se puede escribir la salida.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>No existe el comando “%1”.</translation>
    </message>
    <message>
        <source>The time between rows (by default 1/500 of the span; 1 for a map).</source>
        <translation>El tiempo entre filas (por defecto, 1/500 del intervalo; 1 en un mapa).</translation>
    </message>
    <message>
        <source>There is no method “%1”. Choose jump or diffusion.</source>
        <translation>No existe el método “%1”. Elija jump o diffusion.</translation>
    </message>
    <message>
        <source>The seed must be a whole number, 0 or more, and “%1” is not.</source>
        <translation>La semilla debe ser un número entero mayor o igual que 0, y “%1” no lo es.</translation>
    </message>
    <message>
        <source>That would give more than %1 rows. Choose fewer runs or a longer step.</source>
        <translation>Eso daría más de %1 filas. Elija menos simulaciones o un paso más largo.</translation>
    </message>
    <message>
        <source>How many runs (by default 1).</source>
        <translation>Cuántas simulaciones (por defecto, 1).</translation>
    </message>
    <message>
        <source>The same seed gives the same runs (by default 1).</source>
        <translation>La misma semilla da las mismas simulaciones (por defecto, 1).</translation>
    </message>
    <message>
        <source>The fixed steps break down after t = %1: the next value is infinite or undefined.</source>
        <translation>El método de paso fijo falla después de t = %1: el valor siguiente es infinito o no está definido.</translation>
    </message>
    <message>
        <source>Print the orbit of the starting values as CSV.</source>
        <translation>Escribe en CSV la órbita de los valores iniciales.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Add data</source>
        <translation>Añadir datos</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <translation>Vista previa de la tabla</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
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
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulación</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra vertical</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espacios</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Punto: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Coma: 1.234,5</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Primero el día</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Primero el mes</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Primero el año</translation>
    </message>
    <message>
        <source>Column of times</source>
        <translation>Columna de tiempos</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tiempo</translation>
    </message>
    <message>
        <source>What the column “%1” observes</source>
        <translation>Lo que observa la columna “%1”</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Further remarks of this kind: %1.</source>
        <translation>Otros avisos de este tipo: %1.</translation>
    </message>
    <message>
        <source>The data cannot be added.</source>
        <translation>No se pueden añadir los datos.</translation>
    </message>
    <message>
        <source>The text is too long to be a table: the limit is %1 characters.</source>
        <translation>El texto es demasiado largo para ser una tabla: el límite es de %1 caracteres.</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>Abrir una tabla</translation>
    </message>
    <message>
        <source>Equations and values</source>
        <translation>Ecuaciones y valores</translation>
    </message>
    <message>
        <source>Differential equations.</source>
        <translation>Ecuaciones diferenciales.</translation>
    </message>
    <message>
        <source>Second order: the variables are x and x&apos;.</source>
        <translation>Segundo orden: las variables son x y x&apos;.</translation>
    </message>
    <message>
        <source>A difference equation.</source>
        <translation>Una ecuación en diferencias.</translation>
    </message>
    <message>
        <source>A parameter, which gets a slider. Its range and its meaning are optional.</source>
        <translation>Un parámetro, que recibe un control deslizante. Su intervalo y su significado son opcionales.</translation>
    </message>
    <message>
        <source>A definition and a function.</source>
        <translation>Una definición y una función.</translation>
    </message>
    <message>
        <source>A starting value. It is 0 if absent.</source>
        <translation>Un valor inicial. Si se omite, es 0.</translation>
    </message>
    <message>
        <source>The range to show and to search, and the time span.</source>
        <translation>El intervalo que se muestra y se explora, y el intervalo de tiempo.</translation>
    </message>
    <message>
        <source>The axes of the phase plane.</source>
        <translation>Los ejes del plano de fase.</translation>
    </message>
    <message>
        <source>The feasible region. The rest is shaded.</source>
        <translation>La región factible. El resto se sombrea.</translation>
    </message>
    <message>
        <source>Compartments</source>
        <translation>Compartimentos</translation>
    </message>
    <message>
        <source>Flows: between compartments, from outside and to outside.</source>
        <translation>Flujos: entre compartimentos, desde fuera y hacia fuera.</translation>
    </message>
    <message>
        <source>The infected compartments, for R₀.</source>
        <translation>Los compartimentos infectados, para R₀.</translation>
    </message>
    <message>
        <source>The new infections of one compartment, said outright.</source>
        <translation>Las nuevas infecciones de un compartimento, dadas explícitamente.</translation>
    </message>
    <message>
        <source>A sum that stays constant. A variable with no starting value takes the remainder.</source>
        <translation>Una suma que permanece constante. La variable sin valor inicial toma el resto.</translation>
    </message>
    <message>
        <source>The head count behind fractions, for runs with chance.</source>
        <translation>El número de individuos tras las fracciones, para las simulaciones aleatorias.</translation>
    </message>
    <message>
        <source>The model repeated in each region, and values for one region.</source>
        <translation>El modelo repetido en cada región, y valores para una sola región.</translation>
    </message>
    <message>
        <source>The rate per head at which every compartment moves.</source>
        <translation>La tasa per cápita con que se desplazan todos los compartimentos.</translation>
    </message>
    <message>
        <source>Analysis and texts</source>
        <translation>Análisis y textos</translation>
    </message>
    <message>
        <source>The period of a model that depends on t.</source>
        <translation>El periodo de un modelo que depende de t.</translation>
    </message>
    <message>
        <source>A weight for Dulac&apos;s criterion.</source>
        <translation>Un peso para el criterio de Dulac.</translation>
    </message>
    <message>
        <source>A Lyapunov function, and a function to draw level curves of. eq(S) is S at the selected equilibrium.</source>
        <translation>Una función de Lyapunov, y una función cuyas curvas de nivel se dibujan. eq(S) es S en el equilibrio seleccionado.</translation>
    </message>
    <message>
        <source>A named set of values.</source>
        <translation>Un conjunto de valores con nombre: un preajuste.</translation>
    </message>
    <message>
        <source>The model&apos;s title, its description and the meaning of a variable.</source>
        <translation>El título del modelo, su descripción y el significado de una variable.</translation>
    </message>
    <message>
        <source>Translations.</source>
        <translation>Traducciones.</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Expresiones</translation>
    </message>
    <message>
        <source>Side by side means times.</source>
        <translation>Escribir uno junto a otro multiplica.</translation>
    </message>
    <message>
        <source>One name. Capital and small letters differ.</source>
        <translation>Un solo nombre. Se distinguen mayúsculas y minúsculas.</translation>
    </message>
    <message>
        <source>Powers and constants.</source>
        <translation>Potencias y constantes.</translation>
    </message>
    <message>
        <source>Numbers. In ranges and between a function&apos;s brackets, a comma separates.</source>
        <translation>Números. En los intervalos y entre los paréntesis de una función, la coma separa.</translation>
    </message>
    <message>
        <source>These can be read in two ways, so the editor asks which you mean.</source>
        <translation>Estas admiten dos lecturas, y el editor pregunta cuál quiere.</translation>
    </message>
    <message>
        <source>step is 0 below 0 and 1 otherwise; if chooses between two values.</source>
        <translation>step vale 0 por debajo de 0 y 1 en otro caso; if elige entre dos valores.</translation>
    </message>
    <message>
        <source>Write one statement on each line, in any order. # starts a comment. Tab completes a name, and Ctrl+Enter takes the first remedy that the editor offers.</source>
        <translation>Escriba una instrucción por línea, en cualquier orden. # inicia un comentario. Tab completa un nombre, y Ctrl+Intro acepta la primera corrección que ofrece el editor.</translation>
    </message>
    <message>
        <source>How to write a model</source>
        <translation>Cómo escribir un modelo</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>No hay memoria suficiente para una imagen de este tamaño.</translation>
    </message>
    <message>
        <source>The Jacobian has more than %1 rows and is left out.</source>
        <translation>La jacobiana tiene más de %1 filas y se omite.</translation>
    </message>
    <message>
        <source>The general Jacobian is too long to print.</source>
        <translation>La jacobiana general es demasiado larga para escribirla.</translation>
    </message>
    <message>
        <source>The table is too large: the limit is %1 million cells.</source>
        <translation>La tabla es demasiado grande: el límite es de %1 millones de celdas.</translation>
    </message>
    <message>
        <source>There are no orbits to export.</source>
        <translation>No hay órbitas que exportar.</translation>
    </message>
    <message>
        <source>A model of one dimension has no nullclines.</source>
        <translation>Un modelo de dimensión uno no tiene nulclinas.</translation>
    </message>
    <message>
        <source>A picture of %1 × %2 pixels is too large: the limit is %3 pixels a side and %4 million in all. Lower the size or the resolution.</source>
        <translation>Una imagen de %1 × %2 píxeles es demasiado grande: el límite es de %3 píxeles de lado y %4 millones en total. Reduzca el tamaño o la resolución.</translation>
    </message>
    <message>
        <source>The picture is smaller than a pixel.</source>
        <translation>La imagen es menor que un píxel.</translation>
    </message>
    <message>
        <source>The animation is too large: the limit is %1 million pixels in all its frames. Lower the size, the resolution or the number of frames.</source>
        <translation>La animación es demasiado grande: el límite es de %1 millones de píxeles entre todos sus cuadros. Reduzca el tamaño, la resolución o el número de cuadros.</translation>
    </message>
    <message>
        <source>There is no view “%1”. This model&apos;s views are: %2</source>
        <translation>No existe la vista “%1”. Las vistas de este modelo son: %2</translation>
    </message>
    <message>
        <source>The view “%1” does not apply to this model. Its views are: %2</source>
        <translation>La vista “%1” no se aplica a este modelo. Sus vistas son: %2</translation>
    </message>
    <message>
        <source>The animation must stay within the time span, from %1 to %2.</source>
        <translation>La animación debe quedar dentro del intervalo de tiempo, de %1 a %2.</translation>
    </message>
    <message>
        <source>The model has no parameter “%1”.</source>
        <translation>El modelo no tiene el parámetro “%1”.</translation>
    </message>
    <message>
        <source>The resolution is outside its limits of %1 to %2 dots per inch.</source>
        <translation>La resolución está fuera de sus límites, de %1 a %2 puntos por pulgada.</translation>
    </message>
    <message>
        <source>The type size is outside its limits of %1 to %2 points.</source>
        <translation>El tamaño de la letra está fuera de sus límites, de %1 a %2 puntos.</translation>
    </message>
    <message>
        <source>There are too many panels: the limit is %1.</source>
        <translation>Hay demasiados paneles: el límite es %1.</translation>
    </message>
    <message>
        <source>The number of frames is outside its limits of %1 to %2.</source>
        <translation>El número de cuadros está fuera de sus límites, de %1 a %2.</translation>
    </message>
    <message>
        <source>The speed is outside its limits of %1 to %2 frames a second.</source>
        <translation>La velocidad está fuera de sus límites, de %1 a %2 cuadros por segundo.</translation>
    </message>
    <message>
        <source>The picture is too small for its type. Enlarge it or lower the type size.</source>
        <translation>La imagen es demasiado pequeña para su letra. Agrándela o reduzca la letra.</translation>
    </message>
    <message>
        <source>The page is too large: the limit is %1 cm a side.</source>
        <translation>La página es demasiado grande: el límite es de %1 cm de lado.</translation>
    </message>
    <message>
        <source>A GIF cannot have a transparent background. Numbered PNGs can.</source>
        <translation>Un GIF no puede tener fondo transparente. Los PNG numerados, sí.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copiando</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Imprimiendo</translation>
    </message>
    <message>
        <source>The printer did not take the page.</source>
        <translation>La impresora no aceptó la página.</translation>
    </message>
    <message>
        <source>Choose a model</source>
        <translation>Elegir un modelo</translation>
    </message>
    <message>
        <source>Search, for instance for dengue or cycle</source>
        <translation>Busque, por ejemplo, dengue o ciclo</translation>
    </message>
    <message>
        <source>Search the models</source>
        <translation>Buscar en los modelos</translation>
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
        <translation>Todos los modelos</translation>
    </message>
    <message>
        <source>No model has all these words.</source>
        <translation>Ningún modelo tiene todas esas palabras.</translation>
    </message>
    <message>
        <source>Random paths</source>
        <translation>Trayectorias aleatorias</translation>
    </message>
    <message>
        <source>random paths</source>
        <translation>trayectorias aleatorias</translation>
    </message>
    <message>
        <source>%1 is constant or undefined here, so it has no level curves.</source>
        <translation>%1 es constante o no está definida aquí, así que no tiene curvas de nivel.</translation>
    </message>
    <message>
        <source>levels of %1</source>
        <translation>niveles de %1</translation>
    </message>
    <message>
        <source>Levels of</source>
        <translation>Niveles de</translation>
    </message>
    <message>
        <source>Type a function to see its level curves.</source>
        <translation>Escriba una función para ver sus curvas de nivel.</translation>
    </message>
    <message>
        <source>Lyapunov V</source>
        <translation>V de Lyapunov</translation>
    </message>
    <message>
        <source>%1 rises along orbits in part of this region.</source>
        <translation>%1 crece a lo largo de las órbitas en parte de esta región.</translation>
    </message>
    <message>
        <source>%1 does not rise along orbits at any sampled point.</source>
        <translation>%1 no crece a lo largo de las órbitas en ningún punto muestreado.</translation>
    </message>
    <message>
        <source>%1 is constant along orbits at every sampled point.</source>
        <translation>%1 es constante a lo largo de las órbitas en todos los puntos muestreados.</translation>
    </message>
    <message>
        <source>This holds in the feasible region within %1 and %2.</source>
        <translation>Esto vale en la región factible, con %1 y %2.</translation>
    </message>
    <message>
        <source>This holds for cycles within %1 and %2.</source>
        <translation>Esto vale para ciclos contenidos en %1 y %2.</translation>
    </message>
    <message>
        <source>Dulac weight B</source>
        <translation>Peso de Dulac B</translation>
    </message>
    <message>
        <source>Dulac&apos;s test with %1. %2</source>
        <translation>Criterio de Dulac con %1. %2</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Bendixson–Dulac test</source>
        <translation>Criterio de Bendixson–Dulac</translation>
    </message>
    <message>
        <source>Level curves</source>
        <translation>Curvas de nivel</translation>
    </message>
    <message>
        <source>Lyapunov function</source>
        <translation>Función de Lyapunov</translation>
    </message>
    <message>
        <source>data</source>
        <translation>datos</translation>
    </message>
    <message>
        <source>data (%1 from the model)</source>
        <translation>datos (%1 viene del modelo)</translation>
    </message>
    <message>
        <source>%1 observed</source>
        <translation>%1 observado</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Stroboscopic points</source>
        <translation>Puntos estroboscópicos</translation>
    </message>
    <message>
        <source>once a period</source>
        <translation>uno por periodo</translation>
    </message>
    <message>
        <source>stable manifold</source>
        <translation>variedad estable</translation>
    </message>
    <message>
        <source>unstable manifold</source>
        <translation>variedad inestable</translation>
    </message>
    <message>
        <source>Only manifolds of one dimension are drawn.</source>
        <translation>Solo se dibujan las variedades de dimensión uno.</translation>
    </message>
    <message>
        <source>There is no saddle here, so no manifold is drawn.</source>
        <translation>Aquí no hay ninguna silla, así que no se dibujan variedades.</translation>
    </message>
    <message>
        <source>Basins of attraction</source>
        <translation>Cuencas de atracción</translation>
    </message>
    <message>
        <source>No stable equilibrium or cycle was found, so there is no basin.</source>
        <translation>No se halló ningún equilibrio ni ciclo estable, así que no hay cuencas.</translation>
    </message>
    <message>
        <source>Each patch of colour is the basin of one attractor.</source>
        <translation>Cada zona de color es la cuenca de un atractor.</translation>
    </message>
    <message>
        <source>The basins are those of orbits that start when the time span does.</source>
        <translation>Las cuencas son las de las órbitas que parten al inicio del intervalo de tiempo.</translation>
    </message>
    <message>
        <source>Stable and unstable manifolds</source>
        <translation>Variedades estable e inestable</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>attracting equilibria</source>
        <translation>equilibrios atractores</translation>
    </message>
    <message>
        <source>repelling equilibria</source>
        <translation>equilibrios repulsores</translation>
    </message>
    <message>
        <source>equilibria</source>
        <translation>equilibrios</translation>
    </message>
    <message>
        <source>Small markers sample a set of equilibria of dimension %1.</source>
        <translation>Las marcas pequeñas muestrean un conjunto de equilibrios de dimensión %1.</translation>
    </message>
    <message>
        <source>unstable direction</source>
        <translation>dirección inestable</translation>
    </message>
    <message>
        <source>stable direction</source>
        <translation>dirección estable</translation>
    </message>
    <message>
        <source>No isolated equilibrium here has a real eigendirection.</source>
        <translation>Ningún equilibrio aislado tiene aquí una dirección propia real.</translation>
    </message>
    <message>
        <source>Eigendirections</source>
        <translation>Direcciones propias</translation>
    </message>
    <message>
        <source>not feasible</source>
        <translation>no factible</translation>
    </message>
    <message>
        <source>rate of change</source>
        <translation>tasa de cambio</translation>
    </message>
    <message>
        <source>There are no arrows: with these values the rates are undefined or zero all over this view.</source>
        <translation>No hay flechas: con estos valores, las tasas no están definidas o son nulas en toda esta vista.</translation>
    </message>
    <message>
        <source>Feasible region</source>
        <translation>Región factible</translation>
    </message>
    <message>
        <source>Vector field</source>
        <translation>Campo vectorial</translation>
    </message>
    <message>
        <source>Flowing particles</source>
        <translation>Partículas en el flujo</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Nulclinas</translation>
    </message>
    <message>
        <source>Directions of motion</source>
        <translation>Sentidos del movimiento</translation>
    </message>
    <message>
        <source>Orbits backwards in time</source>
        <translation>Órbitas hacia atrás en el tiempo</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Órbitas</translation>
    </message>
    <message>
        <source>Starting points</source>
        <translation>Puntos iniciales</translation>
    </message>
    <message>
        <source>Time cursor</source>
        <translation>Cursor de tiempo</translation>
    </message>
    <message>
        <source>Any expression in the model&apos;s names; eq(x) is x at the selected equilibrium. Empty the box to go back to the model&apos;s own.</source>
        <translation>Cualquier expresión con los nombres del modelo; eq(x) es x en el equilibrio seleccionado. Vacíe la casilla para volver a la del modelo.</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>En el carácter %1: %2</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>sombra</translation>
    </message>
    <message>
        <source>sketch</source>
        <translation>boceto</translation>
    </message>
    <message>
        <source>Pinned picture</source>
        <translation>Imagen fijada (sombra)</translation>
    </message>
    <message>
        <source>Notes and sketches</source>
        <translation>Notas y bocetos</translation>
    </message>
    <message>
        <source>%1: this is a folder, not a file.</source>
        <translation>%1: es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2</source>
        <translation>%1: no se puede leer: %2</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2.</source>
        <translation>%1: el archivo supera el límite de %2.</translation>
    </message>
    <message>
        <source>%1: cannot be written, as it is not an ordinary file.</source>
        <translation>%1: no se puede escribir, pues no es un archivo normal.</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: no se puede escribir: %2</translation>
    </message>
    <message>
        <source>There is no built-in model called “%1”.</source>
        <translation>No hay ningún modelo incluido llamado “%1”.</translation>
    </message>
    <message>
        <source>%1: the scene is damaged at “%2”: %3</source>
        <translation>%1: la escena está dañada en “%2”: %3</translation>
    </message>
    <message>
        <source>the format has no such entry</source>
        <translation>el formato no tiene esa entrada</translation>
    </message>
    <message>
        <source>a list is expected</source>
        <translation>se espera una lista</translation>
    </message>
    <message>
        <source>there are more than %1 items</source>
        <translation>hay más de %1 elementos</translation>
    </message>
    <message>
        <source>a number is expected</source>
        <translation>se espera un número</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2 is expected</source>
        <translation>se espera un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>text is expected</source>
        <translation>se espera un texto</translation>
    </message>
    <message>
        <source>true or false is expected</source>
        <translation>se espera true o false</translation>
    </message>
    <message>
        <source>entries in braces are expected</source>
        <translation>se esperan entradas entre llaves</translation>
    </message>
    <message>
        <source>two numbers are expected</source>
        <translation>se esperan dos números</translation>
    </message>
    <message>
        <source>it is nested more than %1 deep</source>
        <translation>hay más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>the model&apos;s text is missing</source>
        <translation>falta el texto del modelo</translation>
    </message>
    <message>
        <source>%1: the file is empty</source>
        <translation>%1: el archivo está vacío</translation>
    </message>
    <message>
        <source>%1: the scene is damaged: its JSON is not complete where the file ends</source>
        <translation>%1: la escena está dañada: el archivo termina con el JSON incompleto</translation>
    </message>
    <message>
        <source>%1: the scene is damaged: this is not valid JSON, near “%2”</source>
        <translation>%1: la escena está dañada: el JSON no es válido cerca de “%2”</translation>
    </message>
    <message>
        <source>%1: this is not a Retrato scene</source>
        <translation>%1: esto no es una escena de Retrato</translation>
    </message>
    <message>
        <source>%1: a newer version of Retrato saved this scene in format %2; this one reads format %3</source>
        <translation>%1: una versión más nueva de Retrato guardó esta escena en el formato %2; esta lee el formato %3</translation>
    </message>
    <message>
        <source>The scene would be larger than %1 MiB.</source>
        <translation>La escena superaría los %1 MiB.</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>No se guardó</translation>
    </message>
    <message>
        <source>Settling the regions</source>
        <translation>Equilibrando las regiones</translation>
    </message>
    <message>
        <source>The function uses eq(…), but there is no equilibrium in the ranges.</source>
        <translation>La función usa eq(…), pero no hay ningún equilibrio en los intervalos.</translation>
    </message>
    <message>
        <source>Dulac&apos;s test needs two axes that fix the whole state.</source>
        <translation>El criterio de Dulac necesita dos ejes que determinen todo el estado.</translation>
    </message>
    <message>
        <source>Dulac&apos;s test</source>
        <translation>Criterio de Dulac</translation>
    </message>
    <message>
        <source>No table was found. It needs a column of times and at least one column of numbers.</source>
        <translation>No se encontró ninguna tabla. Hace falta una columna de tiempos y al menos una columna de números.</translation>
    </message>
    <message>
        <source>The column of times holds no number or date.</source>
        <translation>La columna de tiempos no contiene números ni fechas.</translation>
    </message>
    <message>
        <source>The table is too large: the limits are %1 rows and %2 cells.</source>
        <translation>La tabla es demasiado grande: los límites son %1 filas y %2 celdas.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Estas comillas no se cierran.</translation>
    </message>
    <message>
        <source>This row has %1 cells, but the table has %2 columns. A number that holds the separator must be in quotes.</source>
        <translation>Esta fila tiene %1 celdas, pero la tabla tiene %2 columnas. Un número que contenga el separador debe ir entre comillas.</translation>
    </message>
    <message>
        <source>There is no column called “%1”. The columns are: %2.</source>
        <translation>No hay ninguna columna llamada “%1”. Las columnas son: %2.</translation>
    </message>
    <message>
        <source>More than one column is called “%1”. Give its number instead, counting from 1.</source>
        <translation>Más de una columna se llama “%1”. Indíquela por su número, contando desde 1.</translation>
    </message>
    <message>
        <source>“%1” is the column of times, so it cannot also hold the values.</source>
        <translation>“%1” es la columna de tiempos, así que no puede contener también los valores.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” no es un número.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it is %2 with a decimal point, and %3 with a decimal comma.</source>
        <translation>“%1” es ambiguo: vale %2 con punto decimal y %3 con coma decimal.</translation>
    </message>
    <message>
        <source>This row has values but no time.</source>
        <translation>Esta fila tiene valores, pero le falta el tiempo.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it could be %2 or %3.</source>
        <translation>La fecha “%1” es ambigua: puede ser %2 o %3.</translation>
    </message>
    <message>
        <source>“%1” is a number, but other times in its column are dates.</source>
        <translation>“%1” es un número, pero otros tiempos de su columna son fechas.</translation>
    </message>
    <message>
        <source>The column “%1” holds no numbers.</source>
        <translation>La columna “%1” no contiene números.</translation>
    </message>
    <message>
        <source>The row “%1” has no time and is left out.</source>
        <translation>A la fila “%1” le falta el tiempo y se omite.</translation>
    </message>
    <message>
        <source>Rows with no value under “%1” are left out (%2 in all).</source>
        <translation>Se omiten las filas sin valor en “%1” (%2 en total).</translation>
    </message>
    <message>
        <source>The date “%1” is read as %2, and the others likewise.</source>
        <translation>La fecha “%1” se lee como %2, y las demás del mismo modo.</translation>
    </message>
    <message>
        <source>The number “%1” is read as %2, and the others likewise.</source>
        <translation>El número “%1” se lee como %2, y los demás del mismo modo.</translation>
    </message>
    <message>
        <source>The first column has no heading and is taken for row numbers. The times are those under “%1”.</source>
        <translation>La primera columna no tiene encabezado y se toma como la numeración de las filas. Los tiempos son los de “%1”.</translation>
    </message>
    <message>
        <source>The count at time %2 is %1, and zero or negative counts have no logarithm. Choose days on which every count is positive.</source>
        <translation>El recuento en el tiempo %2 es %1, y los recuentos nulos o negativos no tienen logaritmo. Elija días en que todos los recuentos sean positivos.</translation>
    </message>
    <message>
        <source>Too few points: early growth needs at least %2, and has %1.</source>
        <translation>Faltan puntos: el crecimiento inicial necesita al menos %2, y hay %1.</translation>
    </message>
    <message>
        <source>Early growth needs points at different times.</source>
        <translation>El crecimiento inicial necesita puntos en tiempos distintos.</translation>
    </message>
    <message>
        <source>The recovery rate must be above 0.</source>
        <translation>La tasa de recuperación debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>No positive value of %1 makes the model grow at this rate.</source>
        <translation>Ningún valor positivo de %1 hace crecer el modelo a esta tasa.</translation>
    </message>
    <message>
        <source>Choose at least one parameter or starting value to fit.</source>
        <translation>Elija al menos un parámetro o valor inicial para ajustar.</translation>
    </message>
    <message>
        <source>Match at least one column to a variable or a definition.</source>
        <translation>Asocie al menos una columna a una variable o definición.</translation>
    </message>
    <message>
        <source>“%1” cannot be fitted: it is neither a parameter of the model nor a starting value such as I(0).</source>
        <translation>“%1” no se puede ajustar: no es un parámetro del modelo ni un valor inicial como I(0).</translation>
    </message>
    <message>
        <source>%1 is listed twice among the values to fit.</source>
        <translation>%1 aparece dos veces entre los valores que se ajustan.</translation>
    </message>
    <message>
        <source>At most %1 values can be fitted at once.</source>
        <translation>Se pueden ajustar como máximo %1 valores a la vez.</translation>
    </message>
    <message>
        <source>%1 cannot be fitted, because a total fixes it. Leave out another starting value, to take the remainder.</source>
        <translation>%1 no se puede ajustar, porque un total lo determina. Omita otro valor inicial, para que tome el resto.</translation>
    </message>
    <message>
        <source>“%1” is not a variable or a definition of the model.</source>
        <translation>“%1” no es una variable ni una definición del modelo.</translation>
    </message>
    <message>
        <source>Too few points: a fit needs more points (%1 here) than values to fit (%2 here).</source>
        <translation>Faltan puntos: un ajuste necesita más puntos (aquí, %1) que valores por ajustar (aquí, %2).</translation>
    </message>
    <message>
        <source>The point at time %1 lies before the model&apos;s start, at %2. Make the time span start earlier.</source>
        <translation>El punto en el tiempo %1 es anterior al inicio del modelo, en %2. Haga que el intervalo de tiempo empiece antes.</translation>
    </message>
    <message>
        <source>The point at time %1 lies between two steps of the difference equations.</source>
        <translation>El punto en el tiempo %1 cae entre dos pasos de las ecuaciones en diferencias.</translation>
    </message>
    <message>
        <source>The fit cannot start: with every value tried, the model has no finite solution up to time %1.</source>
        <translation>El ajuste no puede empezar: con todos los valores probados, el modelo no tiene solución finita hasta el tiempo %1.</translation>
    </message>
    <message>
        <source>The fit did not converge. Start from values nearer to the data, give them ranges, or fit fewer of them.</source>
        <translation>El ajuste no convergió. Parta de valores más cercanos a los datos, deles intervalos o ajuste menos valores.</translation>
    </message>
    <message>
        <source>There are only as many points as fitted values, so there are no standard errors.</source>
        <translation>Hay solo tantos puntos como valores ajustados, así que no hay errores estándar.</translation>
    </message>
    <message>
        <source>The data cannot tell the value of %1: small changes in it do not move the matched quantities.</source>
        <translation>Los datos no determinan el valor de %1: sus pequeños cambios no alteran las cantidades observadas.</translation>
    </message>
    <message>
        <source>The data cannot tell these apart: %1. Other combinations of them fit equally well, so fix one.</source>
        <translation>Los datos no distinguen estos valores: %1. Otras combinaciones de ellos se ajustan igual de bien; fije uno.</translation>
    </message>
    <message>
        <source>The data can hardly tell %1 and %2 apart: a change in one is nearly undone by the other.</source>
        <translation>Los datos apenas distinguen %1 de %2: el cambio de uno queda casi compensado por el otro.</translation>
    </message>
    <message>
        <source>The model stays far below the data. If it is in fractions and the data in counts, match a multiple, such as 1000 I.</source>
        <translation>El modelo queda muy por debajo de los datos. Si está en fracciones y los datos en recuentos, asocie un múltiplo, como 1000 I.</translation>
    </message>
    <message>
        <source>%1 stopped at %2, the end of its range. A better fit may lie beyond, and its standard error is only a rough guide.</source>
        <translation>%1 se detuvo en %2, el extremo de su intervalo. Puede haber un ajuste mejor más allá, y su error estándar es solo orientativo.</translation>
    </message>
    <message>
        <source>Cycles were not searched for: the model has %1 dimensions, and the limit is %2.</source>
        <translation>No se buscaron ciclos: el modelo tiene %1 dimensiones, y el límite es %2.</translation>
    </message>
    <message>
        <source>The search for cycles ran out of its budget, so some may be missing.</source>
        <translation>La búsqueda de ciclos llegó a su límite de cálculo; pueden faltar algunos.</translation>
    </message>
    <message>
        <source>Periodic solutions were not searched for, because the model declares no period.</source>
        <translation>No se buscaron soluciones periódicas, porque el modelo no declara un periodo.</translation>
    </message>
    <message>
        <source>Periodic solutions were not searched for, because the equations do not repeat after the declared period.</source>
        <translation>No se buscaron soluciones periódicas, porque las ecuaciones no se repiten tras el periodo declarado.</translation>
    </message>
    <message>
        <source>The model has %1 dimensions, and a bifurcation diagram can have at most %2.</source>
        <translation>El modelo tiene %1 dimensiones, y un diagrama de bifurcación admite como máximo %2.</translation>
    </message>
    <message>
        <source>The model has no valid value of %1 in this range.</source>
        <translation>El modelo no tiene ningún valor válido de %1 en este intervalo.</translation>
    </message>
    <message>
        <source>The equations depend on time, so a bifurcation diagram needs the period after which they repeat: a line such as “period 2 pi”.</source>
        <translation>Las ecuaciones dependen del tiempo, así que el diagrama de bifurcación necesita el periodo con que se repiten: una línea como “period 2 pi”.</translation>
    </message>
    <message>
        <source>The sweep ran out of its budget, so branches and points may be missing.</source>
        <translation>El barrido llegó a su límite de cálculo; pueden faltar ramas y puntos.</translation>
    </message>
    <message>
        <source>A branch could not be followed beyond %1 = %2.</source>
        <translation>No se pudo seguir una rama más allá de %1 = %2.</translation>
    </message>
    <message>
        <source>Sets of equilibria are sampled, not followed, and no bifurcation is sought on them.</source>
        <translation>Los conjuntos de equilibrios se muestrean, no se siguen, y no se buscan bifurcaciones en ellos.</translation>
    </message>
    <message>
        <source>The model has %1 dimensions, and a map of regimes can have at most %2.</source>
        <translation>El modelo tiene %1 dimensiones, y un mapa de regímenes admite como máximo %2.</translation>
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
        <translation>tres o más equilibrios estables</translation>
    </message>
    <message>
        <source>two endemic states</source>
        <translation>dos estados endémicos</translation>
    </message>
    <message>
        <source>two stable equilibria</source>
        <translation>dos equilibrios estables</translation>
    </message>
    <message>
        <source>endemic, in damped waves</source>
        <translation>endémico, en olas amortiguadas</translation>
    </message>
    <message>
        <source>one stable focus</source>
        <translation>un foco estable</translation>
    </message>
    <message>
        <source>endemic</source>
        <translation>endémico</translation>
    </message>
    <message>
        <source>one stable equilibrium</source>
        <translation>un equilibrio estable</translation>
    </message>
    <message>
        <source>Periodic orbits</source>
        <translation>Órbitas periódicas</translation>
    </message>
    <message>
        <source>Periodic solutions</source>
        <translation>Soluciones periódicas</translation>
    </message>
    <message>
        <source>semi-stable limit cycle</source>
        <translation>ciclo límite semiestable</translation>
    </message>
    <message>
        <source>stable periodic orbit</source>
        <translation>órbita periódica estable</translation>
    </message>
    <message>
        <source>unstable periodic orbit</source>
        <translation>órbita periódica inestable</translation>
    </message>
    <message>
        <source>periodic orbit, %1</source>
        <translation>órbita periódica, caso %1</translation>
    </message>
    <message>
        <source>stable periodic solution</source>
        <translation>solución periódica estable</translation>
    </message>
    <message>
        <source>unstable periodic solution</source>
        <translation>solución periódica inestable</translation>
    </message>
    <message>
        <source>periodic solution, %1</source>
        <translation>solución periódica, caso %1</translation>
    </message>
    <message>
        <source>stable limit cycle</source>
        <translation>ciclo límite estable</translation>
    </message>
    <message>
        <source>unstable limit cycle</source>
        <translation>ciclo límite inestable</translation>
    </message>
    <message>
        <source>period %1, multiplier %2</source>
        <translation>periodo %1, multiplicador %2</translation>
    </message>
    <message>
        <source>period %1, multipliers %2</source>
        <translation>periodo %1, multiplicadores %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a kind of equilibrium, and its place</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 of period %2</source>
        <comment>a kind of cycle</comment>
        <translation>%1 de periodo %2</translation>
    </message>
    <message>
        <source>the equilibrium %1</source>
        <translation>el equilibrio %1</translation>
    </message>
    <message>
        <source>the orbit itself, closed with period %1</source>
        <translation>la propia órbita, cerrada, de periodo %1</translation>
    </message>
    <message>
        <source>none, as the orbit runs off to infinity</source>
        <translation>ninguno, pues la órbita escapa al infinito</translation>
    </message>
    <message>
        <source>none found, as the orbit leaves the ranges</source>
        <translation>no hallado, pues la órbita sale de los intervalos</translation>
    </message>
    <message>
        <source>none in the feasible region, which the orbit leaves</source>
        <translation>ninguno en la región factible, de la que sale la órbita</translation>
    </message>
    <message>
        <source>none, as the orbit cannot be continued</source>
        <translation>ninguno, pues la órbita no se puede prolongar</translation>
    </message>
    <message>
        <source>undecided, as the orbit did not settle while it was followed</source>
        <translation>indeterminado, pues la órbita no se asentó mientras se siguió</translation>
    </message>
    <message>
        <source>basin of the cycle through %1</source>
        <translation>cuenca del ciclo por %1</translation>
    </message>
    <message>
        <source>basin of %1</source>
        <translation>cuenca de %1</translation>
    </message>
    <message>
        <source>forward bifurcation</source>
        <translation>bifurcación hacia delante</translation>
    </message>
    <message>
        <source>backward bifurcation</source>
        <translation>bifurcación hacia atrás</translation>
    </message>
    <message>
        <source>fold</source>
        <translation>pliegue</translation>
    </message>
    <message>
        <source>transcritical</source>
        <translation>transcrítica</translation>
    </message>
    <message>
        <source>pitchfork</source>
        <translation>horquilla</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>duplicación de periodo</translation>
    </message>
    <message>
        <source>Neimark–Sacker</source>
        <translation>Neimark–Sacker</translation>
    </message>
    <message>
        <source>line of equilibria</source>
        <translation>recta de equilibrios</translation>
    </message>
    <message>
        <source>dies out</source>
        <translation>extinción</translation>
    </message>
    <message>
        <source>a set of equilibria</source>
        <translation>un conjunto de equilibrios</translation>
    </message>
    <message>
        <source>one outbreak</source>
        <translation>un brote</translation>
    </message>
    <message>
        <source>no outbreak</source>
        <translation>sin brote</translation>
    </message>
    <message>
        <source>a stable cycle</source>
        <translation>un ciclo estable</translation>
    </message>
    <message>
        <source>several stable cycles</source>
        <translation>varios ciclos estables</translation>
    </message>
    <message>
        <source>no stable equilibrium or cycle in the ranges</source>
        <translation>ningún equilibrio ni ciclo estable en los intervalos</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <comment>attractors that coexist</comment>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>There is no R₀, as the model names no infected compartments. Add a line such as “infected I”.</source>
        <translation>No hay R₀, pues el modelo no indica compartimentos infectados. Añada una línea como “infected I”.</translation>
    </message>
    <message>
        <source>There is no R₀, as no flow or term brings the uninfected into an infected compartment. Say what the new infections are with a line such as “incidence I = β (1 - I) I”.</source>
        <translation>No hay R₀, pues ningún flujo ni término lleva a los no infectados a un compartimento infectado. Diga cuáles son las nuevas infecciones con una línea como “incidence I = β (1 - I) I”.</translation>
    </message>
    <message>
        <source>There is no R₀, as the equation of %1 has too many terms to search for new infections. Say what they are with a line “incidence %1 = …”.</source>
        <translation>No hay R₀, pues la ecuación de %1 tiene demasiados términos para buscar las nuevas infecciones. Diga cuáles son con una línea “incidence %1 = …”.</translation>
    </message>
    <message>
        <source>There is no R₀, as there is no disease-free state: %1 changes even while nobody is infected.</source>
        <translation>No hay R₀, pues no hay estado libre de enfermedad: %1 varía aun sin nadie infectado.</translation>
    </message>
    <message>
        <source>There is no R₀, as %2 feeds %1 even while nobody is infected. If %2 carries the infection, list it under “infected”.</source>
        <translation>No hay R₀, pues %2 alimenta a %1 aun sin nadie infectado. Si %2 porta la infección, inclúyalo en “infected”.</translation>
    </message>
    <message>
        <source>There is no R₀, as no disease-free state was found: without the infection the population does not settle.</source>
        <translation>No hay R₀, pues no se halló un estado libre de enfermedad: sin la infección, la población no se estabiliza.</translation>
    </message>
    <message>
        <source>There is no R₀, as the disease-free state has nobody in it: the population starts empty or dies out by itself. Give starting values, a total or births.</source>
        <translation>No hay R₀, pues no hay nadie en el estado libre de enfermedad: la población empieza vacía o se extingue sola. Dé valores iniciales, un total o nacimientos.</translation>
    </message>
    <message>
        <source>There is no R₀, as the disease-free state is unstable even without the infection.</source>
        <translation>No hay R₀, pues el estado libre de enfermedad es inestable aun sin la infección.</translation>
    </message>
    <message>
        <source>There is no R₀, as the equation of %1 has no derivative at the disease-free state.</source>
        <translation>No hay R₀, pues la ecuación de %1 no es derivable en el estado libre de enfermedad.</translation>
    </message>
    <message>
        <source>There is no R₀, as F has a negative entry: %2 makes the new infections of %1 negative.</source>
        <translation>No hay R₀, pues F tiene una entrada negativa: %2 hace negativas las nuevas infecciones de %1.</translation>
    </message>
    <message>
        <source>There is no R₀, as V has a positive entry off its diagonal: %2 drains %1 even while %1 is empty.</source>
        <translation>No hay R₀, pues V tiene una entrada positiva fuera de la diagonal: %2 resta de %1 aun cuando %1 está vacío.</translation>
    </message>
    <message>
        <source>There is no R₀, as more leave %1 in one step than there are in it.</source>
        <translation>No hay R₀, pues en un paso salen de %1 más individuos de los que hay en él.</translation>
    </message>
    <message>
        <source>There is no R₀, as V has no non-negative inverse: even with no new infections, the infected do not die away.</source>
        <translation>No hay R₀, pues V no tiene inversa no negativa: aun sin nuevas infecciones, los infectados no desaparecen.</translation>
    </message>
    <message>
        <source>There is no R₀, as the rates change with time and no instant gives a threshold. If they repeat, add a line “period …”, which in a map must be a whole number.</source>
        <translation>No hay R₀, pues las tasas varían con el tiempo y ningún instante da un umbral. Si se repiten, añada una línea “period …”, que en un mapa debe ser un número entero.</translation>
    </message>
    <message>
        <source>There is no R₀, as the search for the seasonal threshold did not converge.</source>
        <translation>No hay R₀, pues la búsqueda del umbral estacional no convergió.</translation>
    </message>
    <message>
        <source>There is no R₀, as a disease-free state that follows the seasons is sought only for up to %1 variables.</source>
        <translation>No hay R₀, pues solo se busca un estado libre de enfermedad estacional con hasta %1 variables.</translation>
    </message>
    <message>
        <source>The population grows or shrinks without the disease, so R₀ tells whether the infected share of it grows, not their number.</source>
        <translation>La población crece o disminuye sin la enfermedad, así que R₀ dice si crece la fracción de infectados, no su número.</translation>
    </message>
    <message>
        <source>New infections vanish faster than the infected do, so R₀ is 0. A large enough outbreak may still take hold.</source>
        <translation>Las nuevas infecciones tienden a cero más rápido que los infectados, así que R₀ es 0. Un brote lo bastante grande aún puede establecerse.</translation>
    </message>
    <message>
        <source>The orbit ends before the time span does, so the figures of the outbreak cover only that part.</source>
        <translation>La órbita termina antes que el intervalo de tiempo, y las cifras del brote cubren solo esa parte.</translation>
    </message>
    <message>
        <source>The search for an endemic equilibrium of the regions did not converge.</source>
        <translation>La búsqueda de un equilibrio endémico de las regiones no convergió.</translation>
    </message>
    <message>
        <source>With more than %1 dimensions, equilibria are not classified. The disease-free and endemic states are given with the regions.</source>
        <translation>Con más de %1 dimensiones, los equilibrios no se clasifican. Los estados libre de enfermedad y endémico se dan con las regiones.</translation>
    </message>
    <message>
        <source>The populations were not found to settle. Those given as settled are what travel alone would make of the starting ones.</source>
        <translation>No se comprobó que las poblaciones se estabilicen. Los valores dados como finales son los que solo los viajes producirían a partir de los iniciales.</translation>
    </message>
    <message>
        <source>Travel changes with time or with the state. The graph of the regions shows it as it is at the start.</source>
        <translation>Los viajes varían con el tiempo o con el estado. El grafo de las regiones los muestra como son al inicio.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>No hay memoria suficiente para esto.</translation>
    </message>
    <message>
        <source>An internal error stopped this: %1</source>
        <translation>Un error interno detuvo la operación: %1</translation>
    </message>
    <message>
        <source>This is not a plain text file. Save it as text (UTF-8) and try again.</source>
        <translation>Este no es un archivo de texto plano. Guárdelo como texto (UTF-8) e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The text is damaged or cut short here. Save it again as UTF-8.</source>
        <translation>El texto está dañado o truncado aquí. Guárdelo de nuevo en UTF-8.</translation>
    </message>
    <message>
        <source>The model is longer than the limit of %1 MiB.</source>
        <translation>El modelo supera el límite de %1 MiB.</translation>
    </message>
    <message>
        <source>This expression is nested more than %1 levels deep.</source>
        <translation>Esta expresión tiene más de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>With its functions and regions written out, the model passes the limit of %1 parts.</source>
        <translation>Con sus funciones y regiones desarrolladas, el modelo supera el límite de %1 partes.</translation>
    </message>
    <message>
        <source>The model has more than %1 variables.</source>
        <translation>El modelo tiene más de %1 variables.</translation>
    </message>
    <message>
        <source>The model has more than %1 regions.</source>
        <translation>El modelo tiene más de %1 regiones.</translation>
    </message>
    <message>
        <source>This name is longer than %1 characters.</source>
        <translation>Este nombre tiene más de %1 caracteres.</translation>
    </message>
    <message>
        <source>The model has no equation. Write one such as x&apos; = -x, or a flow such as S -&gt; I : β S I.</source>
        <translation>El modelo no tiene ecuaciones. Escriba una, como x&apos; = -x, o un flujo, como S -&gt; I : β S I.</translation>
    </message>
    <message>
        <source>The character “%1” (%2) has no meaning here.</source>
        <translation>El carácter “%1” (%2) no tiene significado aquí.</translation>
    </message>
    <message>
        <source>The character “%1” has no meaning here. If it was a Greek letter, it was lost on saving: save the file as UTF-8, or spell the letter out, as in beta.</source>
        <translation>El carácter “%1” no tiene significado aquí. Si era una letra griega, se perdió al guardar: guarde el archivo en UTF-8 o escriba el nombre de la letra, como en beta.</translation>
    </message>
    <message>
        <source>“%1” is not a number that can be used. Write it without thousands separators, as in 1500.25 or 1.5e3.</source>
        <translation>“%1” no es un número utilizable. Escríbalo sin separador de miles, como en 1500.25 o 1.5e3.</translation>
    </message>
    <message>
        <source>This line is not a statement. Write an equation (x&apos; = …), a flow (A -&gt; B : rate), a value (a = 1) or a range (x in [0, 1]).</source>
        <translation>Esta línea no es una instrucción. Escriba una ecuación (x&apos; = …), un flujo (A -&gt; B : tasa), un valor (a = 1) o un intervalo (x in [0, 1]).</translation>
    </message>
    <message>
        <source>“%1” does not begin a statement. Did you mean “%2”?</source>
        <translation>“%1” no inicia una instrucción. ¿Quiso decir “%2”?</translation>
    </message>
    <message>
        <source>This statement should look like: %1</source>
        <translation>Esta instrucción debe tener la forma: %1</translation>
    </message>
    <message>
        <source>“%1” cannot stand on the left of “=”. Write x&apos;, dx/dt, x(t+1), x(0), a name or f(u) there.</source>
        <translation>“%1” no puede ir a la izquierda de “=”. Escriba ahí x&apos;, dx/dt, x(t+1), x(0), un nombre o f(u).</translation>
    </message>
    <message>
        <source>A range is two bounds in square brackets, with decimal points: [0, 2.5].</source>
        <translation>Un intervalo son dos extremos entre corchetes, con punto decimal: [0, 2.5].</translation>
    </message>
    <message>
        <source>Something is missing after “%1”.</source>
        <translation>Falta algo después de “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>No se espera “%1” aquí.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Este paréntesis o corchete no se cierra.</translation>
    </message>
    <message>
        <source>“%1” is not declared. Give it a value, as in %1 = 1.</source>
        <translation>“%1” no está declarado. Dele un valor, como en %1 = 1.</translation>
    </message>
    <message>
        <source>“%1” is not declared. The nearest name is “%2”.</source>
        <translation>“%1” no está declarado. El nombre más parecido es “%2”.</translation>
    </message>
    <message>
        <source>There is no function “%1”. The nearest is “%2”.</source>
        <translation>No existe la función “%1”. La más parecida es “%2”.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Write %2 or %3.</source>
        <translation>“%1” admite dos lecturas. Escriba %2 o %3.</translation>
    </message>
    <message>
        <source>The function “%1” takes brackets, as in %1(x).</source>
        <translation>La función “%1” lleva paréntesis, como en %1(x).</translation>
    </message>
    <message>
        <source>The number of arguments of “%1” is %2, not %3. Between a function&apos;s brackets, a comma always separates arguments.</source>
        <translation>El número de argumentos de “%1” es %2, no %3. Entre los paréntesis de una función, la coma siempre separa argumentos.</translation>
    </message>
    <message>
        <source>“%1” is not a variable, so it cannot be used here. Name its right side in a definition and use that.</source>
        <translation>“%1” no es una variable y no se puede usar aquí. Dé nombre a su lado derecho en una definición y use ese nombre.</translation>
    </message>
    <message>
        <source>Write eq(%1) for the value of %1 at the equilibrium, or %1 * … for a product.</source>
        <translation>Escriba eq(%1) para el valor de %1 en el equilibrio, o %1 * … para un producto.</translation>
    </message>
    <message>
        <source>eq(…) can be used only in “lyapunov” and “level”.</source>
        <translation>eq(…) solo se puede usar en “lyapunov” y “level”.</translation>
    </message>
    <message>
        <source>“%1” is built in and cannot be declared.</source>
        <translation>“%1” es un nombre reservado y no se puede declarar.</translation>
    </message>
    <message>
        <source>“%1” is already given on line %2.</source>
        <translation>“%1” ya se dio en la línea %2.</translation>
    </message>
    <message>
        <source>“%1” is defined in terms of itself: %2.</source>
        <translation>“%1” se define en términos de sí mismo: %2.</translation>
    </message>
    <message>
        <source>The starting value of %1 depends on itself.</source>
        <translation>El valor inicial de %1 depende de sí mismo.</translation>
    </message>
    <message>
        <source>Difference equations cannot be mixed with differential equations or flows.</source>
        <translation>Las ecuaciones en diferencias no se pueden mezclar con ecuaciones diferenciales ni con flujos.</translation>
    </message>
    <message>
        <source>Both ends are “%1”. They must differ.</source>
        <translation>El origen y el destino son “%1”. Deben ser distintos.</translation>
    </message>
    <message>
        <source>“%1” is not a variable: it has no equation and no flow.</source>
        <translation>“%1” no es una variable: no tiene ecuación ni flujo.</translation>
    </message>
    <message>
        <source>“%1” is not a parameter of the model.</source>
        <translation>“%1” no es un parámetro del modelo.</translation>
    </message>
    <message>
        <source>“%1” has an incidence, so it must be listed in “infected”.</source>
        <translation>“%1” tiene una incidencia, así que debe figurar en “infected”.</translation>
    </message>
    <message>
        <source>“%1” is defined by other names, so it has no slider and no range.</source>
        <translation>“%1” se define mediante otros nombres, así que no tiene control ni intervalo.</translation>
    </message>
    <message>
        <source>This value may use numbers and parameters, but no variable and not t.</source>
        <translation>Este valor puede usar números y parámetros, pero no variables ni t.</translation>
    </message>
    <message>
        <source>The value of %1 is not a finite number.</source>
        <translation>El valor de %1 no es un número finito.</translation>
    </message>
    <message>
        <source>The value of “%1” must be greater than 0.</source>
        <translation>El valor de “%1” debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>The range of %1 is [%2, %3]. Its bounds must be finite, the lower one first.</source>
        <translation>El intervalo de %1 es [%2, %3]. Sus extremos deben ser finitos, con el menor primero.</translation>
    </message>
    <message>
        <source>The compartment %1 starts at %2, but a compartment is never negative.</source>
        <translation>El compartimento %1 empieza en %2, pero un compartimento nunca es negativo.</translation>
    </message>
    <message>
        <source>The axes are one or two different variables, or sums of variables: axes S, E + I.</source>
        <translation>Los ejes son una o dos variables distintas, o sumas de variables: axes S, E + I.</translation>
    </message>
    <message>
        <source>A total is a sum of two or more variables, with positive numbers as weights: total S + I + R = 1.</source>
        <translation>Un total es una suma de dos o más variables, con números positivos como pesos: total S + I + R = 1.</translation>
    </message>
    <message>
        <source>Each total needs a variable that is in no other total.</source>
        <translation>Cada total necesita una variable que no esté en ningún otro total.</translation>
    </message>
    <message>
        <source>The equations do not keep the total %1 at %2.</source>
        <translation>Las ecuaciones no mantienen el total %1 en %2.</translation>
    </message>
    <message>
        <source>The starting values make %1 equal to %2, but the total is %3.</source>
        <translation>Con los valores iniciales, %1 vale %2, pero el total es %3.</translation>
    </message>
    <message>
        <source>The equations keep %1 constant, and it starts at 0. Give starting values, or set its level with a line such as: total %1 = 1</source>
        <translation>Las ecuaciones mantienen %1 constante, y esa suma empieza en 0. Dé valores iniciales o fíjela con una línea como: total %1 = 1</translation>
    </message>
    <message>
        <source>Regions repeat a model of flows, and this model has none. Write flows such as S -&gt; I : β S I.</source>
        <translation>Las regiones repiten un modelo de flujos, y este modelo no tiene ninguno. Escriba flujos como S -&gt; I : β S I.</translation>
    </message>
    <message>
        <source>“%1” is not a region. List it in “regions”.</source>
        <translation>“%1” no es una región. Inclúyala en “regions”.</translation>
    </message>
    <message>
        <source>“%1” has no value in the region %2.</source>
        <translation>“%1” no tiene valor en la región %2.</translation>
    </message>
    <message>
        <source>“%1” has a value only in regions. Say which, as in %1[%2].</source>
        <translation>“%1” solo tiene valor en las regiones. Diga en cuál, como en %1[%2].</translation>
    </message>
    <message>
        <source>The rate of a move is per head: it is not negative and uses no variable.</source>
        <translation>La tasa de un desplazamiento es per cápita: no es negativa ni usa variables.</translation>
    </message>
    <message>
        <source>“e” is read as the number 2.718…. If it is a parameter, give it a value.</source>
        <translation>“e” se lee como el número 2,718…. Si es un parámetro, dele un valor.</translation>
    </message>
    <message>
        <source>“%1” is read as %2: the point is a decimal point, not a thousands separator.</source>
        <translation>“%1” se lee como %2: el punto es decimal, no un separador de miles.</translation>
    </message>
    <message>
        <source>This line declares a name “%1”. For the statement, leave out “=”.</source>
        <translation>Esta línea declara un nombre “%1”. Para usar la instrucción, quite el “=”.</translation>
    </message>
    <message>
        <source>“%1”: integral (Volterra) equations are not supported.</source>
        <translation>“%1”: no se admiten ecuaciones integrales (de Volterra).</translation>
    </message>
    <message>
        <source>“%1”: Markov processes, a kind of noise, are not supported.</source>
        <translation>“%1”: no se admiten procesos de Markov, un tipo de ruido.</translation>
    </message>
    <message>
        <source>“%1”: algebraic equations are not supported.</source>
        <translation>“%1”: no se admiten ecuaciones algebraicas.</translation>
    </message>
    <message>
        <source>XPPAUT&apos;s “%1” is not supported.</source>
        <translation>No se admite “%1” de XPPAUT.</translation>
    </message>
    <message>
        <source>“%1” does not begin any XPPAUT statement that can be read.</source>
        <translation>“%1” no inicia ninguna instrucción de XPPAUT que se pueda leer.</translation>
    </message>
    <message>
        <source>“%1” is not a simple array. Use x[1..9] on the left, and [j], [j+1], [j-1] or [j*2] on the right.</source>
        <translation>“%1” no es un vector simple. Use x[1..9] a la izquierda, y [j], [j+1], [j-1] o [j*2] a la derecha.</translation>
    </message>
    <message>
        <source>“%1” needs whole numbers that do not change, and must stay within the names declared.</source>
        <translation>“%1” necesita números enteros constantes y debe quedar dentro de los nombres declarados.</translation>
    </message>
    <message>
        <source>“%1” is used before its line, so XPPAUT would take its value from the step before. Move its line up.</source>
        <translation>“%1” se usa antes de su línea, y XPPAUT tomaría su valor del paso anterior. Suba esa línea.</translation>
    </message>
    <message>
        <source>“%1” must be greater than 0: time runs forward.</source>
        <translation>“%1” debe ser mayor que 0: el tiempo avanza.</translation>
    </message>
    <message>
        <source>XPPAUT reads at most %1 parameters, and %2 variables and quantities. This model has more.</source>
        <translation>XPPAUT lee como máximo %1 parámetros y %2 variables y cantidades. Este modelo tiene más.</translation>
    </message>
    <message>
        <source>The search for equilibria ran out of its budget, so some may be missing. Narrower ranges may help.</source>
        <translation>La búsqueda de equilibrios llegó a su límite de cálculo; pueden faltar algunos. Puede ayudar reducir los intervalos.</translation>
    </message>
    <message>
        <source>With these values, the equation of %1 is undefined throughout the ranges.</source>
        <translation>Con estos valores, la ecuación de %1 no está definida en ningún punto de los intervalos.</translation>
    </message>
    <message>
        <source>The search stopped at %1 equilibria. Narrow the ranges to see the rest.</source>
        <translation>La búsqueda se detuvo en %1 equilibrios. Reduzca los intervalos para ver los demás.</translation>
    </message>
    <message>
        <source>Equilibria were not searched for: the model has %1 dimensions, and the limit is %2.</source>
        <translation>No se buscaron equilibrios: el modelo tiene %1 dimensiones, y el límite es %2.</translation>
    </message>
    <message>
        <source>A curve of equilibria is too long to follow to its end.</source>
        <translation>Una curva de equilibrios es demasiado larga para seguirla hasta el final.</translation>
    </message>
    <message>
        <source>The equations depend on time and have no period, so the stability of constant solutions is undecided. If they repeat, add a line such as “period 2 pi”.</source>
        <translation>Las ecuaciones dependen del tiempo y no tienen periodo, así que la estabilidad de las soluciones constantes queda indeterminada. Si se repiten, añada una línea como “period 2 pi”.</translation>
    </message>
    <message>
        <source>The nullcline of %1 has more detail than can be drawn, so parts may be missing.</source>
        <translation>La nulclina de %1 tiene más detalle del que se puede dibujar; pueden faltar partes.</translation>
    </message>
    <message>
        <source>%1 does not change over a whole area, which is not drawn as a nullcline.</source>
        <translation>%1 no varía en toda un área, que no se dibuja como nulclina.</translation>
    </message>
    <message>
        <source>attracts nearby orbits</source>
        <translation>atrae las órbitas cercanas</translation>
    </message>
    <message>
        <source>repels nearby orbits</source>
        <translation>repele las órbitas cercanas</translation>
    </message>
    <message>
        <source>neither attracts nor repels to first order</source>
        <translation>no atrae ni repele a primer orden</translation>
    </message>
    <message>
        <source>attracts where %1</source>
        <translation>atrae donde %1</translation>
    </message>
    <message>
        <source>repels where %1</source>
        <translation>repele donde %1</translation>
    </message>
    <message>
        <source>is undecided where %1</source>
        <translation>caso indeterminado donde %1</translation>
    </message>
    <message>
        <source>disease-free</source>
        <translation>libre de enfermedad</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>role: kind</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The Floquet multipliers are beyond what can be computed.</source>
        <translation>Los multiplicadores de Floquet exceden lo que se puede calcular.</translation>
    </message>
    <message>
        <source>Floquet multipliers %1</source>
        <translation>multiplicadores de Floquet %1</translation>
    </message>
    <message>
        <source>curve of equilibria with %1</source>
        <translation>curva de equilibrios con %1</translation>
    </message>
    <message>
        <source>closed curve of equilibria</source>
        <translation>curva cerrada de equilibrios</translation>
    </message>
    <message>
        <source>curve of equilibria</source>
        <translation>curva de equilibrios</translation>
    </message>
    <message>
        <source>set of equilibria of dimension %1</source>
        <translation>conjunto de equilibrios de dimensión %1</translation>
    </message>
    <message>
        <source>set of equilibria of dimension %1 with %2</source>
        <translation>conjunto de equilibrios de dimensión %1 con %2</translation>
    </message>
    <message>
        <source>attracts in some parts and repels in others</source>
        <translation>atrae en unas partes y repele en otras</translation>
    </message>
    <message>
        <source>Interval arithmetic shows that the ranges hold no equilibrium.</source>
        <translation>La aritmética de intervalos muestra que no hay equilibrios en la zona explorada.</translation>
    </message>
    <message>
        <source>No equilibrium was found in the ranges.</source>
        <translation>No se halló ningún equilibrio en los intervalos.</translation>
    </message>
    <message>
        <source>Interval arithmetic shows that the ranges hold no others.</source>
        <translation>La aritmética de intervalos muestra que no hay otros en la zona explorada.</translation>
    </message>
    <message>
        <source>Found by a numerical search, which does not rule out others.</source>
        <translation>Búsqueda numérica: no descarta que haya otros.</translation>
    </message>
    <message>
        <source>Inconclusive: the weighted divergence takes both signs.</source>
        <translation>No concluyente: la divergencia ponderada cambia de signo.</translation>
    </message>
    <message>
        <source>Inconclusive: the weighted divergence is zero over an area.</source>
        <translation>No concluyente: la divergencia ponderada se anula en toda un área.</translation>
    </message>
    <message>
        <source>Inconclusive: the weight or the field is not smooth inside the region.</source>
        <translation>No concluyente: el peso o el campo no es suave dentro de la región.</translation>
    </message>
    <message>
        <source>No cycles: the weighted divergence keeps one sign, as shown by intervals.</source>
        <translation>No hay ciclos: la divergencia ponderada mantiene el signo, como muestra la aritmética de intervalos.</translation>
    </message>
    <message>
        <source>No cycles: the weighted divergence keeps one sign, shown by intervals on over 99% of the region and only sampled on the rest.</source>
        <translation>No hay ciclos: la divergencia ponderada mantiene el signo, lo que se mostró por intervalos en más del 99% de la región y solo se muestreó en el resto.</translation>
    </message>
    <message>
        <source>No cycles, if the samples are right: the weighted divergence had one sign wherever it was tried.</source>
        <translation>No hay ciclos, si las muestras aciertan: la divergencia ponderada tuvo el mismo signo en todos los puntos probados.</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>silla</translation>
    </message>
    <message>
        <source>linear centre</source>
        <translation>centro lineal</translation>
    </message>
    <message>
        <source>non-hyperbolic</source>
        <translation>no hiperbólico</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>nodo estable</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>nodo inestable</translation>
    </message>
    <message>
        <source>stable focus</source>
        <translation>foco estable</translation>
    </message>
    <message>
        <source>unstable focus</source>
        <translation>foco inestable</translation>
    </message>
    <message>
        <source>stable star</source>
        <translation>nodo estrella estable</translation>
    </message>
    <message>
        <source>unstable star</source>
        <translation>nodo estrella inestable</translation>
    </message>
    <message>
        <source>stable degenerate node</source>
        <translation>nodo impropio estable</translation>
    </message>
    <message>
        <source>unstable degenerate node</source>
        <translation>nodo impropio inestable</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>estable</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>inestable</translation>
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
        <translation>El paso debe ser un número mayor que 0.</translation>
    </message>
    <message>
        <source>A difference equation moves in whole steps, so the step must be a whole number.</source>
        <translation>Una ecuación en diferencias avanza en pasos enteros, así que el paso debe ser un número entero.</translation>
    </message>
    <message>
        <source>That would give more than %1 rows. Choose a longer step or a shorter time span.</source>
        <translation>Eso daría más de %1 filas. Elija un paso más largo o un intervalo de tiempo más corto.</translation>
    </message>
    <message>
        <source>A difference equation is iterated exactly, so it takes no method of integration.</source>
        <translation>Una ecuación en diferencias se itera exactamente y no usa método de integración.</translation>
    </message>
    <message>
        <source>Chance needs a model made of flows alone, but %1 has an equation of its own.</source>
        <translation>La simulación aleatoria necesita un modelo solo de flujos, pero %1 tiene su propia ecuación.</translation>
    </message>
    <message>
        <source>The population must be a number greater than 0.</source>
        <translation>La población debe ser un número mayor que 0.</translation>
    </message>
    <message>
        <source>The starting values look like fractions, but jumps count individuals. Give the head count in a line such as: population 1000</source>
        <translation>Los valores iniciales parecen fracciones, pero los saltos cuentan individuos. Dé el número de individuos en una línea como: population 1000</translation>
    </message>
    <message>
        <source>The number of runs must be a whole number from 1 to %1.</source>
        <translation>El número de simulaciones debe ser un entero de 1 a %1.</translation>
    </message>
    <message>
        <source>%1 does not start at a whole number of individuals, so it is rounded to %2.</source>
        <translation>%1 no empieza con un número entero de individuos y se redondea a %2.</translation>
    </message>
    <message>
        <source>%1 starts with too many individuals to count one by one. Use the diffusion method.</source>
        <translation>%1 empieza con demasiados individuos para contarlos uno a uno. Use el método de difusión.</translation>
    </message>
    <message>
        <source>%1 starts below 0, so it cannot count individuals.</source>
        <translation>%1 empieza por debajo de 0, así que no puede contar individuos.</translation>
    </message>
    <message>
        <source>The runs would need more than %1 events in all. Use fewer runs, a smaller population or the diffusion method.</source>
        <translation>Las simulaciones necesitarían más de %1 eventos en total. Use menos simulaciones, una población menor o el método de difusión.</translation>
    </message>
    <message>
        <source>The rate of the flow %1 is undefined or infinite at t = %2.</source>
        <translation>La tasa del flujo %1 no está definida o es infinita en t = %2.</translation>
    </message>
    <message>
        <source>A run needs more than %1 events; it had reached t = %2. Use the diffusion method, a smaller population or a shorter time span.</source>
        <translation>Una simulación necesita más de %1 eventos; llegó a t = %2. Use el método de difusión, una población menor o un intervalo de tiempo más corto.</translation>
    </message>
    <message>
        <source>A run needs more than %1 steps; it had reached t = %2. Use a shorter time span, or slow down the fastest flows.</source>
        <translation>Una simulación necesita más de %1 pasos; llegó a t = %2. Use un intervalo de tiempo más corto o frene los flujos más rápidos.</translation>
    </message>
    <message>
        <source>The orbit blows up: it grows without bound near t = %1.</source>
        <translation>La órbita explota: crece sin límite cerca de t = %1.</translation>
    </message>
    <message>
        <source>The orbit leaves the domain at t = %1: the equations are undefined beyond it.</source>
        <translation>La órbita sale del dominio en t = %1: más allá las ecuaciones no están definidas.</translation>
    </message>
    <message>
        <source>The orbit leaves the region on view at t = %1.</source>
        <translation>La órbita sale de la región visible en t = %1.</translation>
    </message>
    <message>
        <source>The orbit was stopped at t = %1.</source>
        <translation>La órbita se detuvo en t = %1.</translation>
    </message>
    <message>
        <source>The orbit cannot be followed beyond t = %1, where the steps shrink to nothing.</source>
        <translation>No se puede seguir la órbita más allá de t = %1, donde los pasos tienden a cero.</translation>
    </message>
    <message>
        <source>The orbit was given up at t = %1, as it takes too many steps.</source>
        <translation>La órbita se abandonó en t = %1, porque necesita demasiados pasos.</translation>
    </message>
    <message>
        <source>%1 fell below 1e-300 and was taken as 0. In exact arithmetic it would grow again.</source>
        <translation>%1 bajó de 1e-300 y se tomó como 0. En aritmética exacta volvería a crecer.</translation>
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
        <translation>Punto medio</translation>
    </message>
    <message>
        <source>Runge–Kutta 4</source>
        <translation>Runge–Kutta 4</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>The more individuals, the closer the runs keep to the equations</source>
        <translation>Cuantos más individuos, más se acercan las simulaciones a las ecuaciones</translation>
    </message>
    <message>
        <source>Exact jumps of one individual, or their diffusion limit, which is quicker in a large population</source>
        <translation>Saltos exactos de un individuo, o su límite de difusión, más rápido en poblaciones grandes</translation>
    </message>
    <message>
        <source>Jumps</source>
        <translation>Saltos</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Difusión</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Simulaciones</translation>
    </message>
    <message>
        <source>How many runs are summarised</source>
        <translation>Cuántas simulaciones se resumen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same runs</source>
        <translation>La misma semilla da las mismas simulaciones</translation>
    </message>
    <message>
        <source>Random runs</source>
        <translation>Simulaciones aleatorias</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>equations</source>
        <translation>ecuaciones</translation>
    </message>
    <message>
        <source>median</source>
        <translation>mediana</translation>
    </message>
    <message>
        <source>50% and 90% of %1 runs</source>
        <translation>50% y 90% de %1 simulaciones</translation>
    </message>
    <message>
        <source>The start is rounded to whole individuals.</source>
        <translation>El inicio se redondea a individuos enteros.</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>simulaciones</translation>
    </message>
    <message>
        <source>individuals in %1 at the end</source>
        <translation>individuos en %1 al final</translation>
    </message>
    <message>
        <source>final size (cases)</source>
        <translation>tamaño final (casos)</translation>
    </message>
    <message>
        <source>%1 die out early</source>
        <translation>extinción temprana: %1</translation>
    </message>
    <message>
        <source>The runs are hidden until the answer is shown.</source>
        <translation>Las simulaciones quedan ocultas hasta revelar la respuesta.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Simulando…</translation>
    </message>
    <message>
        <source>A run dies out early if it infects less than %1 of the population.</source>
        <translation>Hay extinción temprana si se infecta menos del %1 de la población.</translation>
    </message>
    <message>
        <source>Random runs of %1 around the solution of the equations, and a histogram of how they end.</source>
        <translation>Simulaciones aleatorias de %1 en torno a la solución de las ecuaciones, y un histograma de cómo terminan.</translation>
    </message>
    <message>
        <source>The compartment on view</source>
        <translation>El compartimento que se muestra</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Azar</translation>
    </message>
    <message>
        <source>Open a table of observations</source>
        <translation>Abrir una tabla de observaciones</translation>
    </message>
    <message>
        <source>What to do with the data</source>
        <translation>Qué hacer con los datos</translation>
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
        <translation>Compare el modelo con observaciones</translation>
    </message>
    <message>
        <source>Open a table, drop one on the window, or paste cells from a spreadsheet.</source>
        <translation>Abra una tabla, arrastre una a la ventana o pegue celdas de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>There is no data yet.</source>
        <translation>Aún no hay datos.</translation>
    </message>
    <message>
        <source>Open a table…</source>
        <translation>Abrir una tabla…</translation>
    </message>
    <message>
        <source>A column of the table</source>
        <translation>Una columna de la tabla</translation>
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
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the data from the scene</source>
        <translation>Quitar los datos de la escena</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Datos: %1</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>The parameters and starting values to fit</source>
        <translation>Los parámetros y valores iniciales que se ajustan</translation>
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
        <translation>residuo</translation>
    </message>
    <message>
        <source>Sum of squares: %1 now, %2 with the fit</source>
        <translation>Suma de cuadrados: %1 ahora, %2 con el ajuste</translation>
    </message>
    <message>
        <source>Sum of squares: %1</source>
        <translation>Suma de cuadrados: %1</translation>
    </message>
    <message>
        <source>Give the model the fitted values</source>
        <translation>Dar al modelo los valores ajustados</translation>
    </message>
    <message>
        <source>Tick the values to fit, in the list above.</source>
        <translation>Marque en la lista de arriba los valores que se ajustan.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>The data beside the model&apos;s curves, and the residuals against time.</source>
        <translation>Los datos junto a las curvas del modelo, y los residuos en función del tiempo.</translation>
    </message>
    <message>
        <source>Drag to choose the days</source>
        <translation>Arrastre para elegir los días</translation>
    </message>
    <message>
        <source>rate %1,  %2</source>
        <translation>tasa %1,  %2</translation>
    </message>
    <message>
        <source>doubling time %1</source>
        <translation>tiempo de duplicación %1</translation>
    </message>
    <message>
        <source>halving time %1</source>
        <translation>baja a la mitad cada %1</translation>
    </message>
    <message>
        <source>β and R₀ need a model with infected compartments, a disease-free state and no seasons.</source>
        <translation>β y R₀ necesitan un modelo con compartimentos infectados, un estado libre de enfermedad y sin estacionalidad.</translation>
    </message>
    <message>
        <source>sets</source>
        <translation>fija</translation>
    </message>
    <message>
        <source>The parameter that is set to make the model grow at this rate</source>
        <translation>El parámetro que se fija para que el modelo crezca a esta tasa</translation>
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
        <translation>Hacer que el modelo crezca como los datos</translation>
    </message>
    <message>
        <source>Counts on a logarithmic scale. Their growth rate is %1.</source>
        <translation>Recuentos en escala logarítmica. Su tasa de crecimiento es %1.</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>Diagrama de bifurcación</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a kind of bifurcation, and its value</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>ciclo estable</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>ciclo inestable</translation>
    </message>
    <message>
        <source>where an orbit ends up</source>
        <translation>destino de una órbita</translation>
    </message>
    <message>
        <source>Bifurcation diagram in %1.</source>
        <translation>Diagrama de bifurcación en %1.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Following the branches…</source>
        <translation>Siguiendo las ramas…</translation>
    </message>
    <message>
        <source>Periodic solutions are shown at t = 0.</source>
        <translation>Las soluciones periódicas se muestran en t = 0.</translation>
    </message>
    <message>
        <source>Bifurcation</source>
        <translation>Bifurcación</translation>
    </message>
    <message>
        <source>Limit sets</source>
        <translation>Conjuntos límite</translation>
    </message>
    <message>
        <source>%1 were found in all.</source>
        <translation>Se hallaron %1 en total.</translation>
    </message>
    <message>
        <source>The selected orbit</source>
        <translation>La órbita seleccionada</translation>
    </message>
    <message>
        <source>ω-limit: %1</source>
        <translation>ω-límite: %1</translation>
    </message>
    <message>
        <source>α-limit: %1</source>
        <translation>α-límite: %1</translation>
    </message>
    <message>
        <source>It is hyperbolic, so near it each picture is a distortion of the other (Hartman–Grobman). Zoom in to see them agree.</source>
        <translation>Es hiperbólico: cerca de él, cada retrato es una deformación del otro (Hartman–Grobman). Amplíe para verlos coincidir.</translation>
    </message>
    <message>
        <source>A multiplier lies on the unit circle, so Hartman–Grobman does not apply: the nonlinear terms decide.</source>
        <translation>Hay un multiplicador en la circunferencia unidad, y Hartman–Grobman no se aplica: deciden los términos no lineales.</translation>
    </message>
    <message>
        <source>An eigenvalue has real part 0, so Hartman–Grobman does not apply: the nonlinear terms decide.</source>
        <translation>Un valor propio tiene parte real 0, y Hartman–Grobman no se aplica: deciden los términos no lineales.</translation>
    </message>
    <message>
        <source>There is no equilibrium in view to linearise about.</source>
        <translation>No hay a la vista ningún equilibrio en el que linealizar.</translation>
    </message>
    <message>
        <source>The equations have no derivative at this equilibrium.</source>
        <translation>Las ecuaciones no son derivables en este equilibrio.</translation>
    </message>
    <message>
        <source>Choose two axes to see the linearisation.</source>
        <translation>Elija dos ejes para ver la linealización.</translation>
    </message>
    <message>
        <source>Orbits are projected.</source>
        <translation>Las órbitas están proyectadas.</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>The system</source>
        <translation>El sistema</translation>
    </message>
    <message>
        <source>Its linearisation</source>
        <translation>Su linealización</translation>
    </message>
    <message>
        <source>The system beside its linearisation at the selected equilibrium.</source>
        <translation>El sistema junto a su linealización en el equilibrio seleccionado.</translation>
    </message>
    <message>
        <source>Linearisation</source>
        <translation>Linealización</translation>
    </message>
    <message>
        <source>Click or drag in the picture to move this parameter&apos;s slider.</source>
        <translation>Haga clic o arrastre en la figura para mover el control de este parámetro.</translation>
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
        <translation>Mapa de regímenes</translation>
    </message>
    <message>
        <source>Map of which attractors exist, over %1 and %2.</source>
        <translation>Mapa de los atractores que existen, en función de %1 y %2.</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>Regímenes</translation>
    </message>
    <message>
        <source>on the threshold</source>
        <translation>en el umbral</translation>
    </message>
    <message>
        <source>the infected share grows</source>
        <translation>la fracción infectada crece</translation>
    </message>
    <message>
        <source>a small infected share fades</source>
        <translation>una pequeña fracción infectada se apaga</translation>
    </message>
    <message>
        <source>it can invade</source>
        <translation>puede invadir</translation>
    </message>
    <message>
        <source>a few cases die out</source>
        <translation>unos pocos casos se extinguen</translation>
    </message>
    <message>
        <source>it persists</source>
        <translation>la enfermedad persiste</translation>
    </message>
    <message>
        <source>yet many cases may persist</source>
        <translation>pero muchos casos pueden persistir</translation>
    </message>
    <message>
        <source>an outbreak can start</source>
        <translation>puede haber un brote</translation>
    </message>
    <message>
        <source>it dies out</source>
        <translation>se extingue</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The outbreak on the selected orbit</source>
        <translation>El brote en la órbita seleccionada</translation>
    </message>
    <message>
        <source>Finding where R₀ = 1</source>
        <translation>Buscando dónde R₀ = 1</translation>
    </message>
    <message>
        <source>A flow diagram is drawn for up to %1 compartments.</source>
        <translation>El diagrama de flujos se dibuja para un máximo de %1 compartimentos.</translation>
    </message>
    <message>
        <source>Thickness follows the flow at %1.</source>
        <translation>El grosor indica el flujo en %1.</translation>
    </message>
    <message>
        <source>Thickness follows the flow in all regions together at %1; travel is not drawn.</source>
        <translation>El grosor indica el flujo sumado de las regiones en %1; no se dibujan los viajes.</translation>
    </message>
    <message>
        <source>Flow diagram. Compartments: %1. Flows: %2.</source>
        <translation>Diagrama de flujos. Compartimentos: %1. Flujos: %2.</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Flujos</translation>
    </message>
    <message>
        <source>New infections in %1: %2</source>
        <translation>Nuevas infecciones en %1: %2</translation>
    </message>
    <message>
        <source>At the disease-free state every variable is 0.</source>
        <translation>En el estado libre de enfermedad, todas las variables son 0.</translation>
    </message>
    <message>
        <source>Disease-free, in proportion: %1</source>
        <translation>Libre de enfermedad, en proporción: %1</translation>
    </message>
    <message>
        <source>Disease-free state: %1</source>
        <translation>Estado libre de enfermedad: %1</translation>
    </message>
    <message>
        <source>Next generation</source>
        <translation>Matriz de próxima generación</translation>
    </message>
    <message>
        <source>%1 is the rate at which one case infects, and %2 the rate at which it ends.</source>
        <translation>%1 es la tasa con que un caso contagia, y %2, la tasa con que termina.</translation>
    </message>
    <message>
        <source>Rows of zeros are left out.</source>
        <translation>Se omiten las filas nulas.</translation>
    </message>
    <message>
        <source>%1 and %2 are means over the period.</source>
        <translation>%1 y %2 son medias en el periodo.</translation>
    </message>
    <message>
        <source>In a map, %2 is the identity less the transitions %3.</source>
        <translation>En un mapa, %2 es la identidad menos las transiciones %3.</translation>
    </message>
    <message>
        <source>Finding elasticities</source>
        <translation>Calculando las elasticidades</translation>
    </message>
    <message>
        <source>Largest shares by route</source>
        <translation>Mayores aportes por vía</translation>
    </message>
    <message>
        <source>Share of each route</source>
        <translation>Aporte de cada vía</translation>
    </message>
    <message>
        <source>Largest elasticities</source>
        <translation>Mayores elasticidades</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elasticidades</translation>
    </message>
    <message>
        <source>The per cent by which %1 moves when a parameter rises by one per cent.</source>
        <translation>El cambio porcentual de %1 cuando un parámetro sube un uno por ciento.</translation>
    </message>
    <message>
        <source>F and V in symbols</source>
        <translation>F y V en símbolos</translation>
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
        <translation>Lo que muestran el plano de fase y la serie temporal: una región o la suma de todas</translation>
    </message>
    <message>
        <source>the sum</source>
        <translation>la suma</translation>
    </message>
    <message>
        <source>The rate per head of this travel</source>
        <translation>La tasa per cápita de este viaje</translation>
    </message>
    <message>
        <source>Delete arc</source>
        <translation>Quitar arco</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>En %1</translation>
    </message>
    <message>
        <source>The selected region&apos;s own value</source>
        <translation>El valor particular de la región seleccionada</translation>
    </message>
    <message>
        <source>Add region</source>
        <translation>Añadir región</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabla…</translation>
    </message>
    <message>
        <source>All rates and values as a matrix, which can be pasted from a spreadsheet</source>
        <translation>Todas las tasas y valores en una matriz, que se puede pegar desde una hoja de cálculo</translation>
    </message>
    <message>
        <source>Regions and travel</source>
        <translation>Regiones y viajes</translation>
    </message>
    <message>
        <source>Each row holds the rates per head from that region to the others, then its own values. A block pasted from a spreadsheet goes in at the selected cell, or by name if its first row and column are names.</source>
        <translation>Cada fila lleva las tasas per cápita de esa región a las demás y, después, los valores de la región. Un bloque pegado desde una hoja de cálculo entra en la celda seleccionada, o por nombres, si su primera fila y su primera columna son nombres.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>The clipboard holds no cells.</source>
        <translation>No hay celdas en el portapapeles.</translation>
    </message>
    <message>
        <source>A block of %1 by %2 cells does not fit here. To add regions, copy their names too, in the first row and column.</source>
        <translation>Un bloque de %1 por %2 celdas no cabe aquí. Para añadir regiones, copie también sus nombres, en la primera fila y la primera columna.</translation>
    </message>
    <message>
        <source>Every pasted row and column needs a name that begins with a letter.</source>
        <translation>Cada fila y columna pegada necesita un nombre que empiece por una letra.</translation>
    </message>
    <message>
        <source>A model can have up to %1 regions.</source>
        <translation>Un modelo puede tener hasta %1 regiones.</translation>
    </message>
    <message>
        <source>the rate from %1 to %2</source>
        <translation>la tasa de %1 a %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>The rate from %1 to %2 cannot be negative.</source>
        <translation>La tasa de %1 a %2 no puede ser negativa.</translation>
    </message>
    <message>
        <source>Edit the regions</source>
        <translation>Editar las regiones</translation>
    </message>
    <message>
        <source>Size: population at %1.</source>
        <translation>Tamaño: población en %1.</translation>
    </message>
    <message>
        <source>Size: population. Colour: prevalence, to %2.</source>
        <translation>Tamaño: población. Color: prevalencia, hasta %2.</translation>
    </message>
    <message>
        <source>At %1. Size: population. Colour: prevalence, to %2.</source>
        <translation>En %1. Tamaño: población. Color: prevalencia, hasta %2.</translation>
    </message>
    <message>
        <source>Only the %1 busiest arcs are drawn.</source>
        <translation>Solo se dibujan los %1 arcos más transitados.</translation>
    </message>
    <message>
        <source>Drag from one region to another to draw an arc</source>
        <translation>Arrastre de una región a otra para crear un arco</translation>
    </message>
    <message>
        <source>Network: %1</source>
        <translation>Red: %1</translation>
    </message>
    <message>
        <source>Network: %1, between %2 and %3</source>
        <translation>Red: %1, entre %2 y %3</translation>
    </message>
    <message>
        <source>Network: %1; the regions&apos; own run from %2 to %3</source>
        <translation>Red: %1; los de las regiones van de %2 a %3</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Settles at</source>
        <translation>Pobl. final</translation>
    </message>
    <message>
        <source>Own %1</source>
        <translation>%1 propio</translation>
    </message>
    <message>
        <source>Ends up</source>
        <translation>Desenlace</translation>
    </message>
    <message>
        <source>Infected</source>
        <translation>Infectados</translation>
    </message>
    <message>
        <source>Disease-free state in %1: %2</source>
        <translation>Estado libre de enfermedad en %1: %2</translation>
    </message>
    <message>
        <source>Endemic state in %1: %2</source>
        <translation>Estado endémico en %1: %2</translation>
    </message>
    <message>
        <source>Settling the regions…</source>
        <translation>Equilibrando las regiones…</translation>
    </message>
    <message>
        <source>The figures below are for earlier values.</source>
        <translation>Las cifras de abajo son de valores anteriores.</translation>
    </message>
    <message>
        <source>The first %1 regions of %2:</source>
        <translation>Las primeras %1 regiones de %2:</translation>
    </message>
    <message>
        <source>Click a region or an arc to edit it; drag between regions to draw an arc.</source>
        <translation>Haga clic en una región o un arco para editar; arrastre entre regiones para crear un arco.</translation>
    </message>
    <message>
        <source>Network of regions. Regions: %1. Arcs: %2.</source>
        <translation>Red de regiones. Regiones: %1. Arcos: %2.</translation>
    </message>
    <message>
        <source>Highest at the end: %1 at %2</source>
        <translation>Máximo al final: %1 en %2</translation>
    </message>
    <message>
        <source>Highest at the start: %1 at %2</source>
        <translation>Máximo al inicio: %1 en %2</translation>
    </message>
    <message>
        <source>Peak: %1 at %2</source>
        <translation>Pico: %1 en %2</translation>
    </message>
    <message>
        <source>Infections by %2: %1 per head</source>
        <translation>Infecciones hasta %2: %1 por persona</translation>
    </message>
    <message>
        <source>Infections by %2: %1</source>
        <translation>Infecciones hasta %2: %1</translation>
    </message>
    <message>
        <source>Final size: %1 of the population</source>
        <translation>Tamaño final: %1 de la población</translation>
    </message>
    <message>
        <source>Final size: %1 infections</source>
        <translation>Tamaño final: %1 infecciones</translation>
    </message>
    <message>
        <source>%1 infected</source>
        <translation>%1 infectados</translation>
    </message>
    <message>
        <source>This counts one passage between host and vector. The classical number, from host to host, is %1.</source>
        <translation>Este cuenta un solo paso entre huésped y vector. El número clásico, de huésped a huésped, es %1.</translation>
    </message>
    <message>
        <source>Doubling time at first: %1</source>
        <translation>Tiempo de duplicación inicial: %1</translation>
    </message>
    <message>
        <source>Herd immunity: %1 of the hosts</source>
        <translation>Inmunidad de grupo: %1 de los huéspedes</translation>
    </message>
    <message>
        <source>Herd immunity: %1</source>
        <translation>Inmunidad de grupo: %1</translation>
    </message>
    <message>
        <source>To prevent it, vaccinate %1 of the susceptible</source>
        <translation>Para evitarlo, vacune al %1 de los susceptibles</translation>
    </message>
    <message>
        <source>Strongly connected: each reaches all others.</source>
        <translation>Fuertemente conexa: cada región llega a todas.</translation>
    </message>
    <message>
        <source>Reducible: %1 strong components.</source>
        <translation>Reducible: %1 componentes fuertemente conexas.</translation>
    </message>
    <message>
        <source>Sources: %1.</source>
        <translation>Fuentes: %1.</translation>
    </message>
    <message>
        <source>Passed through: %1.</source>
        <translation>De paso: %1.</translation>
    </message>
    <message>
        <source>Attractors: %1.</source>
        <translation>Atractores: %1.</translation>
    </message>
    <message>
        <source>never reached</source>
        <translation>no alcanzada</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacía</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>The moment on view, along the selected orbit</source>
        <translation>El instante que se muestra, a lo largo de la órbita seleccionada</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>el mapa</translation>
    </message>
    <message>
        <source>Click to start an orbit</source>
        <translation>Haga clic para iniciar una órbita</translation>
    </message>
    <message>
        <source>Cobweb diagram of %1.</source>
        <translation>Diagrama de telaraña de %1.</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Telaraña</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>Start…</source>
        <translation>Inicio…</translation>
    </message>
    <message>
        <source>Type the exact start of an orbit</source>
        <translation>Escribir la condición inicial exacta de una órbita</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Llenar</translation>
    </message>
    <message>
        <source>Fill the plane with well-spaced orbits</source>
        <translation>Llenar el plano con órbitas bien espaciadas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpiar</translation>
    </message>
    <message>
        <source>Remove every orbit and sketch</source>
        <translation>Quitar todas las órbitas y bocetos</translation>
    </message>
    <message>
        <source>Undo zooming and panning (Home)</source>
        <translation>Deshacer el zoom y el desplazamiento (Inicio)</translation>
    </message>
    <message>
        <source>Slice at equilibrium</source>
        <translation>Corte en el equilibrio</translation>
    </message>
    <message>
        <source>Take the slice through the selected equilibrium, not through the orbit at the time cursor</source>
        <translation>Hacer el corte por el equilibrio seleccionado, y no por la órbita en el cursor de tiempo</translation>
    </message>
    <message>
        <source>all regions</source>
        <translation>todas las regiones</translation>
    </message>
    <message>
        <source>Orbits are projected; the field is a slice.</source>
        <translation>Las órbitas están proyectadas; el campo es un corte.</translation>
    </message>
    <message>
        <source>Orbits are projected; the field is a slice at %1.</source>
        <translation>Las órbitas están proyectadas; el campo es un corte en %1.</translation>
    </message>
    <message>
        <source>Phase line of %1.</source>
        <translation>Línea de fase de %1.</translation>
    </message>
    <message>
        <source>Phase plane of %1 and %2.</source>
        <translation>Plano de fase de %1 y %2.</translation>
    </message>
    <message>
        <source>Equilibria: %1, of which stable: %2.</source>
        <translation>Equilibrios: %1, de ellos estables: %2.</translation>
    </message>
    <message>
        <source>Arrow keys move a crosshair and Enter starts an orbit there.</source>
        <translation>Las flechas mueven una mira, e Intro inicia ahí una órbita.</translation>
    </message>
    <message>
        <source>The field is that of %1.</source>
        <translation>El campo es el de %1.</translation>
    </message>
    <message>
        <source>Click a start, then drag to sketch its orbit</source>
        <translation>Marque el inicio y arrastre para dibujar</translation>
    </message>
    <message>
        <source>Phase portrait</source>
        <translation>Retrato de fase</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>A projection onto three axes.</source>
        <translation>Una proyección sobre tres ejes.</translation>
    </message>
    <message>
        <source>Drag to rotate</source>
        <translation>Arrastre para girar</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Orbits in the space of %1, %2 and %3.</source>
        <translation>Órbitas en el espacio de %1, %2 y %3.</translation>
    </message>
    <message>
        <source>3-D</source>
        <translation>3-D</translation>
    </message>
    <message>
        <source>Start of an orbit</source>
        <translation>Condición inicial de una órbita</translation>
    </message>
    <message>
        <source>Add an orbit</source>
        <translation>Añadir una órbita</translation>
    </message>
    <message>
        <source>Move the selected orbit</source>
        <translation>Mover la órbita seleccionada</translation>
    </message>
    <message>
        <source>That start is outside the feasible region.</source>
        <translation>Ese punto inicial está fuera de la región factible.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <comment>count × kind</comment>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Constant solutions</source>
        <translation>Soluciones constantes</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>There are %1 in all. Click one in the plane to see it here.</source>
        <translation>Hay %1 en total. Haga clic en uno en el plano para verlo aquí.</translation>
    </message>
    <message>
        <source>There are %1 sets of equilibria in all.</source>
        <translation>Hay %1 conjuntos de equilibrios en total.</translation>
    </message>
    <message>
        <source>The function is undefined along the selected orbit.</source>
        <translation>La función no está definida a lo largo de la órbita seleccionada.</translation>
    </message>
    <message>
        <source>%1 is constant along the selected orbit.</source>
        <translation>%1 es constante a lo largo de la órbita seleccionada.</translation>
    </message>
    <message>
        <source>%1 never rises along the selected orbit.</source>
        <translation>%1 nunca crece a lo largo de la órbita seleccionada.</translation>
    </message>
    <message>
        <source>%1 rises along the selected orbit where the line is thick.</source>
        <translation>%1 crece a lo largo de la órbita seleccionada donde la línea es gruesa.</translation>
    </message>
    <message>
        <source>Lyapunov</source>
        <translation>Lyapunov</translation>
    </message>
    <message>
        <source>All hold, so every root is inside the unit circle: it is stable.</source>
        <translation>Todas se cumplen: toda raíz está dentro del círculo unidad, y es estable.</translation>
    </message>
    <message>
        <source>All hold, so every root has a negative real part: it is stable.</source>
        <translation>Todas se cumplen: toda raíz tiene parte real negativa, y es estable.</translation>
    </message>
    <message>
        <source>A root lies on the unit circle, where this test cannot show stability.</source>
        <translation>Hay una raíz en la circunferencia unidad, donde este criterio no prueba la estabilidad.</translation>
    </message>
    <message>
        <source>A root has real part 0, where this test cannot show stability.</source>
        <translation>Una raíz tiene parte real 0, caso en que este criterio no prueba la estabilidad.</translation>
    </message>
    <message>
        <source>Not all hold: a root is outside the unit circle, so it is unstable.</source>
        <translation>No todas se cumplen: hay una raíz fuera del círculo unidad, y es inestable.</translation>
    </message>
    <message>
        <source>Not all hold: a root has a positive real part, so it is unstable.</source>
        <translation>No todas se cumplen: una raíz tiene parte real positiva, y es inestable.</translation>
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
        <translation>se cumple</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>falla</translation>
    </message>
    <message>
        <source>borderline</source>
        <translation>en el límite</translation>
    </message>
    <message>
        <source>%1 is the characteristic polynomial of the monodromy matrix.</source>
        <translation>%1 es el polinomio característico de la matriz de monodromía.</translation>
    </message>
    <message>
        <source>%1 is the characteristic polynomial of the Jacobian.</source>
        <translation>%1 es el polinomio característico de la jacobiana.</translation>
    </message>
    <message>
        <source>%1 is the last entry over the first in row %2 of Jury&apos;s table.</source>
        <translation>%1 es la última entrada dividida por la primera en la fila %2 de la tabla de Jury.</translation>
    </message>
    <message>
        <source>%1 is the leading minor of order %2 of the Hurwitz matrix.</source>
        <translation>%1 es el menor principal de orden %2 de la matriz de Hurwitz.</translation>
    </message>
    <message>
        <source>the equilibrium nearest to the start</source>
        <translation>el equilibrio más cercano al punto inicial</translation>
    </message>
    <message>
        <source>The conditions are shown up to %1 dimensions; here the eigenvalues decide.</source>
        <translation>Las condiciones se muestran hasta dimensión %1; aquí deciden los valores propios.</translation>
    </message>
    <message>
        <source>The stability conditions of the selected equilibrium: %1.</source>
        <translation>Las condiciones de estabilidad del equilibrio seleccionado: %1.</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Estabilidad</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nodo</translation>
    </message>
    <message>
        <source>focus</source>
        <translation>foco</translation>
    </message>
    <message>
        <source>trace %1</source>
        <translation>traza %1</translation>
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
        <translation>parte imaginaria</translation>
    </message>
    <message>
        <source>Leading 2 of %1 eigenvalues</source>
        <translation>Par dominante (de %1)</translation>
    </message>
    <message>
        <source>The point lies beyond the frame.</source>
        <translation>El punto queda fuera del marco.</translation>
    </message>
    <message>
        <source>Along the set of equilibria</source>
        <translation>En el conjunto de equilibrios</translation>
    </message>
    <message>
        <source>No equilibrium in the ranges</source>
        <translation>Sin equilibrios en los intervalos</translation>
    </message>
    <message>
        <source>No linearisation</source>
        <translation>Sin linealización</translation>
    </message>
    <message>
        <source>Of the map over one period.</source>
        <translation>Del mapa de un periodo.</translation>
    </message>
    <message>
        <source>In one dimension the only eigenvalue is the slope at the equilibrium.</source>
        <translation>En dimensión uno, el único valor propio es la pendiente en el equilibrio.</translation>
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
        <translation>Arrastre el punto</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>Traza y determinante</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Valores propios</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>The trace–determinant plane. Selected: %1, with %2.</source>
        <translation>El plano traza-determinante. Seleccionado: %1, con %2.</translation>
    </message>
    <message>
        <source>Trace–determinant</source>
        <translation>Traza-determinante</translation>
    </message>
    <message>
        <source>The answer is hidden.</source>
        <translation>La respuesta está oculta.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>The method with fixed steps</source>
        <translation>El método de paso fijo</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>%1: slope %2</source>
        <translation>%1: pendiente %2</translation>
    </message>
    <message>
        <source>Errors of fixed steps</source>
        <translation>Errores con paso fijo</translation>
    </message>
    <message>
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>greatest error</source>
        <translation>error máximo</translation>
    </message>
    <message>
        <source>No order shows: these steps are all exact, or all lose the orbit. Try a shorter time span.</source>
        <translation>No se aprecia el orden: estos pasos son todos exactos, o todos pierden la órbita. Pruebe un intervalo de tiempo más corto.</translation>
    </message>
    <message>
        <source>The slope at the shortest steps is the order of the method.</source>
        <translation>La pendiente en los pasos más cortos es el orden del método.</translation>
    </message>
    <message>
        <source>Click to try a step on the orbit</source>
        <translation>Haga clic para probar un paso en la órbita</translation>
    </message>
    <message>
        <source>Euler and other fixed steps</source>
        <translation>Euler y otros de paso fijo</translation>
    </message>
    <message>
        <source>Step error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>%1, step %2: breaks down</source>
        <translation>%1, paso %2: falla</translation>
    </message>
    <message>
        <source>%1, step %2: error below %3</source>
        <translation>%1, paso %2: error menor que %3</translation>
    </message>
    <message>
        <source>%1, step %2: error up to %3</source>
        <translation>%1, paso %2: error de hasta %3</translation>
    </message>
    <message>
        <source>incidence</source>
        <translation>incidencia</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Series</translation>
    </message>
    <message>
        <source>One region, or the sum over all</source>
        <translation>Una región o la suma de todas</translation>
    </message>
    <message>
        <source>All regions</source>
        <translation>Todas las regiones</translation>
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
        <translation>El instante en que empiezan las órbitas</translation>
    </message>
    <message>
        <source>The time at which orbits end</source>
        <translation>El instante en que terminan las órbitas</translation>
    </message>
    <message>
        <source>Whole span</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Compartments are summed over all regions.</source>
        <translation>Los compartimentos se suman sobre todas las regiones.</translation>
    </message>
    <message>
        <source>The time series is hidden until the answer is shown.</source>
        <translation>La serie temporal queda oculta hasta revelar la respuesta.</translation>
    </message>
    <message>
        <source>Time series of %1 along the selected orbit.</source>
        <translation>Serie temporal de %1 a lo largo de la órbita seleccionada.</translation>
    </message>
    <message>
        <source>On a plot, with the pointer</source>
        <translation>En la gráfica, con el ratón</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Add an orbit, or select</source>
        <translation>Añadir una órbita o seleccionar</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Move a start or a note; pan</source>
        <translation>Mover un inicio, una nota o la vista</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Clic derecho</translation>
    </message>
    <message>
        <source>On a plot, with the keys</source>
        <translation>En la gráfica, con el teclado</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flechas</translation>
    </message>
    <message>
        <source>Move the crosshair</source>
        <translation>Mover la mira</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Click at the crosshair</source>
        <translation>Hacer clic en la mira</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Restablecer la vista</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supr</translation>
    </message>
    <message>
        <source>Delete the selected orbit</source>
        <translation>Eliminar la órbita seleccionada</translation>
    </message>
    <message>
        <source>On a slider</source>
        <translation>En un control deslizante</translation>
    </message>
    <message>
        <source>Move by a hundredth of the range</source>
        <translation>Mover una centésima del intervalo</translation>
    </message>
    <message>
        <source>Notes go on the phase plane. Bring it on view first.</source>
        <translation>Las notas van en el plano de fase. Muéstrelo primero.</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Añadir una nota</translation>
    </message>
    <message>
        <source>Words to put on the plot:</source>
        <translation>Texto para la gráfica:</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Añadir un paso</translation>
    </message>
    <message>
        <source>Caption of the step:</source>
        <translation>Texto del paso:</translation>
    </message>
    <message>
        <source>Edit the caption</source>
        <translation>Editar el texto del paso</translation>
    </message>
    <message>
        <source>Edit the title</source>
        <translation>Editar el título</translation>
    </message>
    <message>
        <source>Title of the lesson:</source>
        <translation>Título de la lección:</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Teclas y gestos</translation>
    </message>
    <message>
        <source>About Retrato</source>
        <translation>Acerca de Retrato</translation>
    </message>
    <message>
        <source>A phase-portrait explorer for teaching differential equations and epidemic models.</source>
        <translation>Un explorador de retratos de fase para enseñar ecuaciones diferenciales y modelos epidémicos.</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <translation>Ir al paso %1</translation>
    </message>
    <message>
        <source>A lesson has at most %1 steps.</source>
        <translation>Una lección tiene como máximo %1 pasos.</translation>
    </message>
    <message>
        <source>A .retrato, .model or .ode file, or a built-in model&apos;s id.</source>
        <translation>Un archivo .retrato, .model u .ode, o el identificador de un modelo incluido.</translation>
    </message>
    <message>
        <source>Start in full screen, presenting.</source>
        <translation>Abre en pantalla completa, en modo de presentación.</translation>
    </message>
    <message>
        <source>Name one file at most.</source>
        <translation>Indique como máximo un archivo.</translation>
    </message>
    <message>
        <source>Choose a preset</source>
        <translation>Elegir un preajuste</translation>
    </message>
    <message>
        <source>Back to the model&apos;s own values</source>
        <translation>Volver a los valores del modelo</translation>
    </message>
    <message>
        <source>Reset all values</source>
        <translation>Restablecer todos los valores</translation>
    </message>
    <message>
        <source>Other marks</source>
        <translation>Otras marcas</translation>
    </message>
    <message>
        <source>Keep the rows that have this value, such as state=RJ.</source>
        <translation>Conserva las filas que tienen este valor, como estado=RJ.</translation>
    </message>
    <message>
        <source>Add up the rows that have the same time.</source>
        <translation>Suma las filas que tienen el mismo tiempo.</translation>
    </message>
    <message>
        <source>The first time or date to use.</source>
        <translation>El primer tiempo o fecha que se usa.</translation>
    </message>
    <message>
        <source>The last time or date to use.</source>
        <translation>El último tiempo o fecha que se usa.</translation>
    </message>
    <message>
        <source>Turn the counts into new ones or cumulative ones: new or cumulative.</source>
        <translation>Convierte los recuentos en nuevos o acumulados: new o cumulative.</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>La hoja de un libro.</translation>
    </message>
    <message>
        <source>The column of times.</source>
        <translation>La columna de los tiempos.</translation>
    </message>
    <message>
        <source>How dates are read: day-first, month-first, year-first, epi-weeks, iso-weeks or months.</source>
        <translation>Cómo se leen las fechas: day-first, month-first, year-first, epi-weeks, iso-weeks o months.</translation>
    </message>
    <message>
        <source>--where needs the form COLUMN=VALUE, not “%1”.</source>
        <translation>--where necesita la forma COLUMNA=VALOR, no “%1”.</translation>
    </message>
    <message>
        <source>Say which is meant with --dates epi-weeks, iso-weeks or months.</source>
        <translation>Indique cuál es con --dates epi-weeks, iso-weeks o months.</translation>
    </message>
    <message>
        <source>Choose one with --where &quot;%1=%2&quot;, or add them up with --sum.</source>
        <translation>Elija una con --where &quot;%1=%2&quot;, o súmelas con --sum.</translation>
    </message>
    <message>
        <source>Choose one with --where &quot;%1=%2&quot;.</source>
        <translation>Elija una con --where &quot;%1=%2&quot;.</translation>
    </message>
    <message>
        <source>Choose one series with --where, or add them up with --sum.</source>
        <translation>Elija una serie con --where, o súmelas con --sum.</translation>
    </message>
    <message>
        <source>Choose one with --sheet.</source>
        <translation>Elija una con --sheet.</translation>
    </message>
    <message>
        <source>--counts new turns them into new cases, for new(…).</source>
        <translation>--counts new los convierte en casos nuevos, para new(…).</translation>
    </message>
    <message>
        <source>To give it the data&apos;s own span, add --range t=%1:%2.</source>
        <translation>Para darle el intervalo de los datos, añada --range t=%1:%2.</translation>
    </message>
    <message>
        <source>--%1: “%2” is neither a number nor a date.</source>
        <translation>--%1: “%2” no es un número ni una fecha.</translation>
    </message>
    <message>
        <source>--from and --to leave no point. The times run from %1 to %2.</source>
        <translation>--from y --to no dejan ningún punto. Los tiempos van de %1 a %2.</translation>
    </message>
    <message>
        <source>The counts look like running totals. --counts new turns them into new cases.</source>
        <translation>Los recuentos parecen totales acumulados. --counts new los convierte en casos nuevos.</translation>
    </message>
    <message>
        <source>R₀ = %1 (95% interval: %2 to %3)</source>
        <translation>R₀ = %1 (intervalo del 95%: %2 a %3)</translation>
    </message>
    <message>
        <source>Poisson deviance: %1, from %2 points.</source>
        <translation>Devianza de Poisson: %1, con %2 puntos.</translation>
    </message>
    <message>
        <source>Sum of squares of the logarithms: %1, from %2 points.</source>
        <translation>Suma de cuadrados de los logaritmos: %1, con %2 puntos.</translation>
    </message>
    <message>
        <source>The column of counts, or their row if time runs across.</source>
        <translation>La columna de los recuentos, o su fila si el tiempo va en horizontal.</translation>
    </message>
    <message>
        <source>A variable, a definition or new(I), and the column that observes it.</source>
        <translation>Una variable, una definición o new(I), y la columna que la observa.</translation>
    </message>
    <message>
        <source>How the data scatter: normal, log or poisson.</source>
        <translation>Cómo se dispersan los datos: normal, log o poisson.</translation>
    </message>
    <message>
        <source>This is another language. As a model, it would be:</source>
        <translation>Esto está en otro lenguaje. Como modelo, quedaría así:</translation>
    </message>
    <message>
        <source>Written like this, the line is read:</source>
        <translation>Escrita así, la línea se lee:</translation>
    </message>
    <message>
        <source>%1 was converted from another language. Check the result.</source>
        <translation>%1 se convirtió desde otro lenguaje. Revise el resultado.</translation>
    </message>
    <message>
        <source>Write every step of a lesson: as slides to a .pdf, or as a web page to a .html.</source>
        <translation>Escribe todos los pasos de una lección: como diapositivas en un .pdf, o como página web en un .html.</translation>
    </message>
    <message>
        <source>For MODEL or DATA, - is standard input.</source>
        <translation>Para MODEL o DATA, - es la entrada estándar.</translation>
    </message>
    <message>
        <source>Only one argument can be standard input.</source>
        <translation>Solo un argumento puede ser la entrada estándar.</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are: %2</source>
        <translation>No existe el método “%1”. Los métodos son: %2</translation>
    </message>
    <message>
        <source>--with: the model has no definition “%1”. Its definitions are: %2</source>
        <translation>--with: el modelo no tiene la definición “%1”. Sus definiciones son: %2</translation>
    </message>
    <message>
        <source>The orbit cannot be followed back beyond %1 = %2.</source>
        <translation>No se puede seguir la órbita hacia atrás más allá de %1 = %2.</translation>
    </message>
    <message>
        <source>auto, or fixed steps of H by one of: %1.</source>
        <translation>auto, o pasos fijos de H por uno de estos: %1.</translation>
    </message>
    <message>
        <source>Add columns for definitions, such as XPPAUT&apos;s aux quantities.</source>
        <translation>Añade columnas para definiciones, como las cantidades aux de XPPAUT.</translation>
    </message>
    <message>
        <source>First integral: %1</source>
        <translation>Integral primera: %1</translation>
    </message>
    <message>
        <source>Each in a column</source>
        <translation>Cada uno en una columna</translation>
    </message>
    <message>
        <source>Sum of all %1</source>
        <translation>Suma de los %1</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(en blanco)</translation>
    </message>
    <message>
        <source>Type to search</source>
        <translation>Escriba para buscar</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.ods);;All files (*)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.dat *.xlsx *.ods);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Say which is meant under “Decimal mark”.</source>
        <translation>Indique cuál es en “Separador decimal”.</translation>
    </message>
    <message>
        <source>Say which is meant under “Dates”.</source>
        <translation>Indique cuál es en “Fechas”.</translation>
    </message>
    <message>
        <source>If the times are elsewhere, choose their column above.</source>
        <translation>Si los tiempos están en otro lugar, elija su columna arriba.</translation>
    </message>
    <message>
        <source>Choose one under “Sheet”.</source>
        <translation>Elija una en “Hoja”.</translation>
    </message>
    <message>
        <source>Choose “Totals → new cases”, and match them with new(…).</source>
        <translation>Elija “Totales → casos nuevos” y asócielos con new(…).</translation>
    </message>
    <message>
        <source>“Use the data&apos;s span” makes the model start with the data.</source>
        <translation>“Usar el intervalo de los datos” hace que el modelo empiece con los datos.</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Como se publicaron</translation>
    </message>
    <message>
        <source>Totals → new cases</source>
        <translation>Totales → casos nuevos</translation>
    </message>
    <message>
        <source>New cases → totals</source>
        <translation>Casos nuevos → totales</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Mínimos cuadrados</translation>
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
        <translation>Bajo cada título, elija qué observa la columna. new(I) son los casos nuevos de I desde la fila anterior.</translation>
    </message>
    <message>
        <source>Reading the table</source>
        <translation>Leyendo la tabla</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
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
        <translation>Hasta</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>el inicio</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>el final</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Recuentos</translation>
    </message>
    <message>
        <source>Fit by</source>
        <translation>Ajustar por</translation>
    </message>
    <message>
        <source>Run the model over the data&apos;s own span, from %1 to %2</source>
        <translation>Ejecutar el modelo en el intervalo de los propios datos, de %1 a %2</translation>
    </message>
    <message>
        <source>The table holds several series. Choose one under “%1”, or their sum.</source>
        <translation>La tabla contiene varias series. Elija una en “%1”, o su suma.</translation>
    </message>
    <message>
        <source>“%1” is neither a number nor a date.</source>
        <translation>“%1” no es un número ni una fecha.</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>The model is in fractions and “%1” in counts. Type the population under its heading, as in 100000 %2.</source>
        <translation>El modelo está en fracciones y “%1” en recuentos. Escriba la población bajo el título de la columna, como en 100000 %2.</translation>
    </message>
    <message>
        <source>“%1” looks like running totals, and is turned into new cases.</source>
        <translation>“%1” parece contener totales acumulados, y se convierte en casos nuevos.</translation>
    </message>
    <message>
        <source>“%1” looks like running totals. “Counts” can turn it into new cases.</source>
        <translation>“%1” parece contener totales acumulados. “Recuentos” puede convertirla en casos nuevos.</translation>
    </message>
    <message>
        <source>Under a heading, choose what that column observes.</source>
        <translation>Bajo un título, elija qué observa la columna.</translation>
    </message>
    <message>
        <source>No point lies between “From” and “To”.</source>
        <translation>No hay puntos entre “De” y “Hasta”.</translation>
    </message>
    <message>
        <source>Points in use: %1. The table runs from %2 to %3.</source>
        <translation>Puntos en uso: %1. La tabla va de %2 a %3.</translation>
    </message>
    <message>
        <source>An equation that is linear in its highest derivative is solved for it.</source>
        <translation>En una ecuación lineal en su derivada de mayor orden, esta se despeja.</translation>
    </message>
    <message>
        <source>Another independent variable.</source>
        <translation>Otra variable independiente.</translation>
    </message>
    <message>
        <source>A matrix, with a slider for each entry.</source>
        <translation>Una matriz, con un deslizador para cada entrada.</translation>
    </message>
    <message>
        <source>A variable on a circle, and polar coordinates.</source>
        <translation>Una variable en la circunferencia, y coordenadas polares.</translation>
    </message>
    <message>
        <source>Functions. Both ln and log are the natural logarithm.</source>
        <translation>Funciones. Tanto ln como log son el logaritmo natural.</translation>
    </message>
    <message>
        <source>As in a book, or in LaTeX.</source>
        <translation>Como en un libro, o en LaTeX.</translation>
    </message>
    <message>
        <source>The derivative of a function, and a partial derivative.</source>
        <translation>La derivada de una función, y una derivada parcial.</translation>
    </message>
    <message>
        <source>This is no lesson: it has no steps.</source>
        <translation>Esto no es una lección: no tiene pasos.</translation>
    </message>
    <message>
        <source>No curve of equilibria here has manifolds of one dimension.</source>
        <translation>Ninguna curva de equilibrios tiene aquí variedades de dimensión uno.</translation>
    </message>
    <message>
        <source>Manifolds of a line of equilibria</source>
        <translation>Variedades de una línea de equilibrios</translation>
    </message>
    <message>
        <source>No first integral was found.</source>
        <translation>No se halló una integral primera.</translation>
    </message>
    <message>
        <source>Levels of a first integral</source>
        <translation>Niveles de una integral primera</translation>
    </message>
    <message>
        <source>The model&apos;s own curves</source>
        <translation>Las curvas del propio modelo</translation>
    </message>
    <message>
        <source>Line %1 of the XPPAUT file: %2</source>
        <translation>Línea %1 del archivo de XPPAUT: %2</translation>
    </message>
    <message>
        <source>%1: “%2” is not true or false.</source>
        <translation>%1: «%2» no es true ni false.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number.</source>
        <translation>%1: «%2» no es un número entero.</translation>
    </message>
    <message>
        <source>%1: “%2” is outside its limits of %3 to %4.</source>
        <translation>%1: «%2» está fuera de sus límites de %3 a %4.</translation>
    </message>
    <message>
        <source>%1: there is no “%2”. The choices are: %3</source>
        <translation>%1: no existe «%2». Las opciones son: %3</translation>
    </message>
    <message>
        <source>%1: “%2” is not an object in JSON.</source>
        <translation>%1: «%2» no es un objeto en JSON.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a list in JSON.</source>
        <translation>%1: «%2» no es una lista en JSON.</translation>
    </message>
    <message>
        <source>Working it out in symbols</source>
        <translation>Calculando en símbolos</translation>
    </message>
    <message>
        <source>Seeking a first integral</source>
        <translation>Buscando una integral primera</translation>
    </message>
    <message>
        <source>A scene holds up to %1 points of a series, and %2 in all. Choose fewer with “From” and “To”.</source>
        <translation>Una escena guarda hasta %1 puntos de una serie, y %2 en total. Elija menos con “De” y “Hasta”.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Times are numbers, dates such as 2020-03-26 and 26/03/2020, or weeks such as 2020-W13.</source>
        <translation>“%1” no es un tiempo. Los tiempos son números, fechas como 2020-03-26 y 26/03/2020, o semanas como 2020-W13.</translation>
    </message>
    <message>
        <source>The times are taken from “%1”, although “%2” also looks like times.</source>
        <translation>Los tiempos se toman de “%1”, aunque “%2” también parece contener tiempos.</translation>
    </message>
    <message>
        <source>“%1” is not a week or a month of the calendar.</source>
        <translation>“%1” no es una semana ni un mes del calendario.</translation>
    </message>
    <message>
        <source>“%1” is read as the week that begins on %2, and the others likewise.</source>
        <translation>“%1” se lee como la semana que empieza el %2, y los demás del mismo modo.</translation>
    </message>
    <message>
        <source>“%1” is read as the month that begins on %2, and the others likewise.</source>
        <translation>“%1” se lee como el mes que empieza el %2, y los demás del mismo modo.</translation>
    </message>
    <message>
        <source>The times have no year and pass New Year, so the count goes on: the last, %1, is read as %2.</source>
        <translation>Los tiempos no tienen año y pasan por el Año Nuevo, así que la cuenta sigue: el último, %1, se lee como %2.</translation>
    </message>
    <message>
        <source>“%1” is a date, but the times of this table are numbers. Give a number.</source>
        <translation>“%1” es una fecha, pero los tiempos de esta tabla son números. Indique un número.</translation>
    </message>
    <message>
        <source>A dash is read as 0, since the table has totals and no zeros. Write NA where a value is unknown.</source>
        <translation>Un guion se lee como 0, pues la tabla tiene totales y ningún cero. Escriba NA donde el valor sea desconocido.</translation>
    </message>
    <message>
        <source>The table holds several series, told apart by “%1” (%2). Their rows are all taken as points of one.</source>
        <translation>La tabla contiene varias series, que se distinguen por “%1” (%2). Todas sus filas se toman como puntos de una sola.</translation>
    </message>
    <message>
        <source>No row has “%2” under “%1”. The values are: %3.</source>
        <translation>Ninguna fila tiene “%2” en “%1”. Los valores son: %3.</translation>
    </message>
    <message>
        <source>Time runs across this table, and no row is called “%1”. The rows are: %2.</source>
        <translation>El tiempo va en horizontal en esta tabla, y ninguna fila se llama “%1”. Las filas son: %2.</translation>
    </message>
    <message>
        <source>The %2 rows called “%4”, which “%1” tells apart, are added up.</source>
        <translation>Se suman las %2 filas llamadas “%4”, que se distinguen por “%1”.</translation>
    </message>
    <message>
        <source>The sum leaves out “%1”, which is itself a total.</source>
        <translation>La suma omite “%1”, que ya es un total.</translation>
    </message>
    <message>
        <source>This time has more than one row, so the counts cannot be turned into new cases or totals.</source>
        <translation>Este tiempo tiene más de una fila, así que los recuentos no pueden convertirse en casos nuevos ni en totales.</translation>
    </message>
    <message>
        <source>This archive is not an .xlsx or .ods workbook. If it holds a table, unpack it first.</source>
        <translation>Este archivo comprimido no es un libro .xlsx ni .ods. Si contiene una tabla, descomprímalo antes.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx, .ods or CSV, without a password.</source>
        <translation>Este es un libro .xls antiguo, o con contraseña. Guárdelo como .xlsx, .ods o CSV, sin contraseña.</translation>
    </message>
    <message>
        <source>The workbook is damaged, cut short or has a password.</source>
        <translation>El libro está dañado, incompleto o tiene contraseña.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB. Save the sheet that you need as CSV.</source>
        <translation>Descomprimido, el libro supera el límite de %1 MiB. Guarde como CSV la hoja que necesita.</translation>
    </message>
    <message>
        <source>This file is text, not a workbook, so it has no sheets.</source>
        <translation>Este archivo es de texto, no un libro, así que no tiene hojas.</translation>
    </message>
    <message>
        <source>There is no sheet called “%1”. The sheets are: %2.</source>
        <translation>No hay ninguna hoja llamada “%1”. Las hojas son: %2.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. Others hold tables too: %2.</source>
        <translation>Se lee la hoja “%1”. Otras también contienen tablas: %2.</translation>
    </message>
    <message>
        <source>This formula was saved without its value. Open the file in a spreadsheet and save it again.</source>
        <translation>Esta fórmula se guardó sin su valor. Abra el archivo en una hoja de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>The points before the first case, at %2, are left out (%1 in all).</source>
        <translation>Se omiten los puntos anteriores al primer caso, en %2 (%1 en total).</translation>
    </message>
    <message>
        <source>Zeros and negative corrections have no logarithm and are left out (%1 in all).</source>
        <translation>Los ceros y las correcciones negativas no tienen logaritmo y se omiten (%1 en total).</translation>
    </message>
    <message>
        <source>The counts fall at the rate %1, faster than recovery alone (%2) can make them. So β and R₀ come out negative, which has no meaning: the recovery rate must be at least %1, in the time unit of the table.</source>
        <translation>Los recuentos caen a la tasa %1, más deprisa de lo que permite la recuperación sola (%2). Por eso β y R₀ salen negativos, lo que no tiene sentido: la tasa de recuperación debe ser al menos %1, en la unidad de tiempo de la tabla.</translation>
    </message>
    <message>
        <source>Nothing is seen to enter %1. Write its gain as a term of its own, as a flow, or in an incidence line.</source>
        <translation>No se ve que entre nada en %1. Escriba su ganancia como un término propio, como un flujo o en una línea incidence.</translation>
    </message>
    <message>
        <source>“%1” cannot be matched: new(…) can only be scaled, or added to another new(…).</source>
        <translation>“%1” no puede asociarse: new(…) solo puede multiplicarse, o sumarse a otro new(…).</translation>
    </message>
    <message>
        <source>Negative corrections are not counts and are left out (%1 in all).</source>
        <translation>Las correcciones negativas no son recuentos y se omiten (%1 en total).</translation>
    </message>
    <message>
        <source>%1 is not a whole number. Poisson errors are right only for counts, not for rates or averages.</source>
        <translation>%1 no es un número entero. Los errores de Poisson solo valen para recuentos, no para tasas ni promedios.</translation>
    </message>
    <message>
        <source>The model starts at the first row, at %1, and has no new cases to match with it. Make the time span start earlier.</source>
        <translation>El modelo empieza en la primera fila, en %1, y no tiene casos nuevos que comparar con ella. Haga que el intervalo de tiempo empiece antes.</translation>
    </message>
    <message>
        <source>“%1” looks like running totals, which %2 is not.</source>
        <translation>“%1” parece contener totales acumulados, y %2 no lo es.</translation>
    </message>
    <message>
        <source>The times are calendar years and the model states no span, so it runs from %1 to %2, not from the year 0. Its starting values are those of %1.</source>
        <translation>Los tiempos son años del calendario y el modelo no declara un intervalo, así que va de %1 a %2, no desde el año 0. Sus valores iniciales son los de %1.</translation>
    </message>
    <message>
        <source>The model starts at %3, long before the data, which run from %1 to %2.</source>
        <translation>El modelo empieza en %3, mucho antes que los datos, que van de %1 a %2.</translation>
    </message>
    <message>
        <source>The counts scatter more than Poisson errors allow, so the true standard errors are about %1 times as large.</source>
        <translation>Los recuentos se dispersan más de lo que permiten los errores de Poisson, así que los verdaderos errores estándar son unas %1 veces mayores.</translation>
    </message>
    <message>
        <source>orbit round the circle</source>
        <translation>órbita alrededor del círculo</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>período %1</translation>
    </message>
    <message>
        <source>the homoclinic loop of the saddle at %1</source>
        <translation>el lazo homoclínico de la silla en %1</translation>
    </message>
    <message>
        <source>the heteroclinic loop through the saddles at %1</source>
        <translation>el ciclo heteroclínico por las sillas en %1</translation>
    </message>
    <message>
        <source>border collision</source>
        <translation>colisión de borde</translation>
    </message>
    <message>
        <source>In the end nobody is left susceptible, even without the infection. R₀ is that of the population before anyone has left the susceptible, and the effective number at the start tells whether this outbreak grows.</source>
        <translation>Al final no queda nadie susceptible, aun sin la infección. R₀ es el de la población antes de que alguien deje los susceptibles, y el número efectivo al inicio dice si este brote crece.</translation>
    </message>
    <message>
        <source>The independent variable of this model is %2, not %1.</source>
        <translation>La variable independiente de este modelo es %2, no %1.</translation>
    </message>
    <message>
        <source>“%1” is the independent variable, so it has no value and no equation.</source>
        <translation>“%1” es la variable independiente, así que no tiene valor ni ecuación.</translation>
    </message>
    <message>
        <source>This equation is not linear in %1, so it cannot be solved for it. Write it as %1 = …</source>
        <translation>Esta ecuación no es lineal en %1, así que no se puede despejar. Escríbala como %1 = …</translation>
    </message>
    <message>
        <source>The starting values are given at %1, and this one at %2. All must be at one time.</source>
        <translation>Los valores iniciales se dan en %1, y este en %2. Todos deben estar en el mismo instante.</translation>
    </message>
    <message>
        <source>A derivative is taken by a variable or a parameter, as in diff(H, y), or by the time if no variable is involved.</source>
        <translation>Se deriva respecto de una variable o de un parámetro, como en diff(H, y), o del tiempo si no interviene ninguna variable.</translation>
    </message>
    <message>
        <source>A matrix has up to %1 rows of equal length, as in [[1, 2], [3, -4]].</source>
        <translation>Una matriz tiene hasta %1 filas de igual longitud, como en [[1, 2], [3, -4]].</translation>
    </message>
    <message>
        <source>The sizes of the matrices and vectors here do not fit together.</source>
        <translation>Los tamaños de las matrices y los vectores aquí no son compatibles.</translation>
    </message>
    <message>
        <source>“%1” is a matrix or a vector. Use it whole only in an equation such as x&apos; = A x; elsewhere name an entry, such as A_12 or x_1.</source>
        <translation>“%1” es una matriz o un vector. Use ese nombre solo en una ecuación como x&apos; = A x; fuera de ella, indique una entrada, como A_12 o x_1.</translation>
    </message>
    <message>
        <source>“%1” is read as %2. You may mean %3.</source>
        <translation>“%1” se lee como %2. Quizá quiera decir %3.</translation>
    </message>
    <message>
        <source>“%1” is read as the product %2.</source>
        <translation>“%1” se lee como el producto %2.</translation>
    </message>
    <message>
        <source>“%1” is read as a factor. If it is the equation&apos;s number, remove it.</source>
        <translation>“%1” se lee como un factor. Si es el número de la ecuación, quítelo.</translation>
    </message>
    <message>
        <source>“%1” is read as the name of one variable. You may mean %2.</source>
        <translation>“%1” se lee como el nombre de una sola variable. Quizá quiera decir %2.</translation>
    </message>
    <message>
        <source>“%1” is read as a name, and is never used. You may mean %2.</source>
        <translation>“%1” se lee como un nombre, y nunca se usa. Quizá quiera decir %2.</translation>
    </message>
    <message>
        <source>“%1” does not set a starting value. For that, write %2 = …</source>
        <translation>“%1” no fija un valor inicial. Para eso, escriba %2 = …</translation>
    </message>
    <message>
        <source>“%1” is read as a comment, and left out. To keep it, write %2.</source>
        <translation>“%1” se lee como comentario, y queda fuera. Para conservarlo, escriba %2.</translation>
    </message>
    <message>
        <source>“%1” is an angle, but the equations change when it makes a full turn of 2π.</source>
        <translation>“%1” es un ángulo, pero las ecuaciones cambian cuando da una vuelta completa de 2π.</translation>
    </message>
    <message>
        <source>The line that begins with “%1” is no statement, and is taken for a comment.</source>
        <translation>La línea que empieza con “%1” no es una instrucción, y se toma como comentario.</translation>
    </message>
    <message>
        <source>“%1” sets nothing that can be used, and is passed over.</source>
        <translation>“%1” no fija nada que se pueda usar, y se omite.</translation>
    </message>
    <message>
        <source>XPPAUT takes “%1” for “done”, so nothing after it is read. If it is a comment, put # before it.</source>
        <translation>XPPAUT toma “%1” por “done”, así que no se lee nada después. Si es un comentario, ponga # delante.</translation>
    </message>
    <message>
        <source>%1=%2 is read as %3, as in XPPAUT, which takes only the first number of a value.</source>
        <translation>%1=%2 se lee como %3, como en XPPAUT, que solo toma el primer número de un valor.</translation>
    </message>
    <message>
        <source>“%1” is infinite, and is read as %2.</source>
        <translation>“%1” es infinito, y se lee como %2.</translation>
    </message>
    <message>
        <source>“%1” is given again. The last value counts.</source>
        <translation>“%1” se da otra vez. Vale el último valor.</translation>
    </message>
    <message>
        <source>“%1” is read as %2, as in XPPAUT, where powers and comparisons bind first and from the left.</source>
        <translation>“%1” se lee como %2, como en XPPAUT, donde las potencias y las comparaciones van primero y desde la izquierda.</translation>
    </message>
    <message>
        <source>The energy</source>
        <translation>La energía</translation>
    </message>
    <message>
        <source>A sum of squares</source>
        <translation>Una suma de cuadrados</translation>
    </message>
    <message>
        <source>The model&apos;s Lyapunov function</source>
        <translation>La función de Lyapunov del modelo</translation>
    </message>
    <message>
        <source>%1 grows along nearby orbits, wherever it was sampled.</source>
        <translation>%1 crece a lo largo de las órbitas cercanas, en todos los puntos probados.</translation>
    </message>
    <message>
        <source>%1 never grows along nearby orbits, wherever it was sampled, and no orbit keeps it constant (LaSalle).</source>
        <translation>%1 nunca crece a lo largo de las órbitas cercanas, en los puntos probados, y ninguna órbita la mantiene constante (LaSalle).</translation>
    </message>
    <message>
        <source>%1 falls along nearby orbits, wherever it was sampled.</source>
        <translation>%1 decrece a lo largo de las órbitas cercanas, en todos los puntos probados.</translation>
    </message>
    <message>
        <source>Orbits keep to the closed levels of the energy</source>
        <translation>Las órbitas siguen los niveles cerrados de la energía</translation>
    </message>
    <message>
        <source>A reflection reverses the flow, so the orbits close</source>
        <translation>Una reflexión invierte el flujo, así que las órbitas se cierran</translation>
    </message>
    <message>
        <source>Orbits keep to the closed levels of a first integral</source>
        <translation>Las órbitas siguen los niveles cerrados de una integral primera</translation>
    </message>
    <message>
        <source>%1: shown by an identity.</source>
        <translation>%1: demostrado por una identidad.</translation>
    </message>
    <message>
        <source>%1: checked at sample points.</source>
        <translation>%1: comprobado en puntos de muestra.</translation>
    </message>
    <message>
        <source>No test decided its stability.</source>
        <translation>Ninguna prueba decidió su estabilidad.</translation>
    </message>
    <message>
        <source>Motion is towards it from each side.</source>
        <translation>El movimiento se acerca a él por cada lado.</translation>
    </message>
    <message>
        <source>Motion is away from it on at least one side.</source>
        <translation>El movimiento se aleja de él en al menos un lado.</translation>
    </message>
    <message>
        <source>The leading term on the centre manifold attracts.</source>
        <translation>El término dominante en la variedad central atrae.</translation>
    </message>
    <message>
        <source>The leading term on the centre manifold repels.</source>
        <translation>El término dominante en la variedad central repele.</translation>
    </message>
    <message>
        <source>The first Lyapunov coefficient is negative: orbits spiral in.</source>
        <translation>El primer coeficiente de Lyapunov es negativo: las órbitas giran en espiral hacia dentro.</translation>
    </message>
    <message>
        <source>The first Lyapunov coefficient is positive: orbits spiral out.</source>
        <translation>El primer coeficiente de Lyapunov es positivo: las órbitas giran en espiral hacia fuera.</translation>
    </message>
    <message>
        <source>One direction decays and the index is 1, as shown by intervals: it is a node.</source>
        <translation>Una dirección decae y el índice es 1, como muestran los intervalos: es un nodo.</translation>
    </message>
    <message>
        <source>Its index is not 1, as shown by intervals, so some orbits leave it.</source>
        <translation>Su índice no es 1, como muestran los intervalos, así que algunas órbitas se alejan de él.</translation>
    </message>
    <message>
        <source>At this kink, the linear pieces move inwards on every ray that they keep.</source>
        <translation>En este punto anguloso, los trozos lineales atraen en todas las semirrectas invariantes.</translation>
    </message>
    <message>
        <source>At this kink, a linear piece moves outwards along a ray.</source>
        <translation>En este punto anguloso, un trozo lineal repele a lo largo de una semirrecta.</translation>
    </message>
    <message>
        <source>At this kink, a turn through the linear pieces ends nearer, as found numerically.</source>
        <translation>En este punto anguloso, una vuelta por los trozos lineales termina más cerca, según el cálculo numérico.</translation>
    </message>
    <message>
        <source>At this kink, a turn through the linear pieces ends further out, as found numerically.</source>
        <translation>En este punto anguloso, una vuelta por los trozos lineales termina más lejos, según el cálculo numérico.</translation>
    </message>
    <message>
        <source>It lies on a switch whose two sides cancel (Filippov).</source>
        <translation>Está sobre una discontinuidad cuyos dos lados se cancelan (Filippov).</translation>
    </message>
    <message>
        <source>It has no linearisation to be judged by.</source>
        <translation>No hay linealización con la que juzgarlo.</translation>
    </message>
    <message>
        <source>damped oscillations of period %1</source>
        <translation>oscilaciones amortiguadas de período %1</translation>
    </message>
    <message>
        <source>small oscillations of period %1</source>
        <translation>pequeñas oscilaciones de período %1</translation>
    </message>
    <message>
        <source>pseudo-equilibrium, %1</source>
        <translation>pseudoequilibrio, %1</translation>
    </message>
    <message>
        <source>equilibria held on a switch, from %1 to %2</source>
        <translation>equilibrios retenidos en una discontinuidad, de %1 a %2</translation>
    </message>
    <message>
        <source>Inconclusive: the region may have a hole, which a cycle could surround.</source>
        <translation>No concluyente: la región puede tener un agujero, que un ciclo podría rodear.</translation>
    </message>
    <message>
        <source>Inconclusive: the samples had one sign, but a closed orbit was found.</source>
        <translation>No concluyente: las muestras tenían un solo signo, pero se encontró una órbita cerrada.</translation>
    </message>
    <message>
        <source>saddle-focus</source>
        <translation>silla-foco</translation>
    </message>
    <message>
        <source>Taylor 2</source>
        <translation>Taylor 2</translation>
    </message>
    <message>
        <source>An axis must begin below where it ends.</source>
        <translation>Un eje debe empezar por debajo de donde termina.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Automatic limits</source>
        <translation>Límites automáticos</translation>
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
        <translation>Lo que observa la columna: una variable, una definición, casos nuevos o un múltiplo como 1000 new(I)</translation>
    </message>
    <message>
        <source>Turn running totals into new cases, or new cases into totals</source>
        <translation>Convertir totales acumulados en casos nuevos, o casos nuevos en totales</translation>
    </message>
    <message>
        <source>CSV files and workbooks are read as they are published, by day, week or month. The gallery has examples under “Real data”.</source>
        <translation>Los archivos CSV y los libros se leen tal como se publican, por día, semana o mes. La galería tiene ejemplos en “Datos reales”.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <source>date</source>
        <translation>fecha</translation>
    </message>
    <message>
        <source>new %1</source>
        <translation>nuevos %1</translation>
    </message>
    <message>
        <source>Choose a date, or type a date, a week or the number of a day</source>
        <translation>Elija una fecha, o escriba una fecha, una semana o el número de un día</translation>
    </message>
    <message>
        <source>Least squares weighs every point alike, logarithms weigh relative errors, and Poisson suits counts</source>
        <translation>Los mínimos cuadrados pesan todos los puntos por igual, los logaritmos pesan errores relativos, y Poisson sirve para recuentos</translation>
    </message>
    <message>
        <source>Use the data&apos;s span</source>
        <translation>Usar el intervalo de los datos</translation>
    </message>
    <message>
        <source>Start and end the model with the data</source>
        <translation>Empezar y terminar el modelo con los datos</translation>
    </message>
    <message>
        <source>present values</source>
        <translation>valores actuales</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>banda del 95%</translation>
    </message>
    <message>
        <source>95% interval: %1 to %2</source>
        <translation>intervalo del 95%: %1 a %2</translation>
    </message>
    <message>
        <source>Poisson deviance: %1</source>
        <translation>Devianza de Poisson: %1</translation>
    </message>
    <message>
        <source>Sum of squares of the logarithms: %1</source>
        <translation>Suma de cuadrados de los logaritmos: %1</translation>
    </message>
    <message>
        <source>Choose what the data observes, in the list above, and times that hold some of it.</source>
        <translation>Elija qué observan los datos, en la lista de arriba, y tiempos que contengan parte de ellos.</translation>
    </message>
    <message>
        <source>The data beside the model&apos;s curves.</source>
        <translation>Los datos junto a las curvas del modelo.</translation>
    </message>
    <message>
        <source>It is homoclinic, as far as integration can tell: it returns to the equilibrium that it left.</source>
        <translation>Es homoclínica, hasta donde la integración puede decir: vuelve al equilibrio del que salió.</translation>
    </message>
    <message>
        <source>It is heteroclinic, as far as integration can tell: it joins two equilibria.</source>
        <translation>Es heteroclínica, hasta donde la integración puede decir: une dos equilibrios.</translation>
    </message>
    <message>
        <source>Polar coordinates break down at the origin. Write the model in x and y to see this.</source>
        <translation>Las coordenadas polares fallan en el origen. Escriba el modelo en x e y para ver esto.</translation>
    </message>
    <message>
        <source>At an equilibrium, running counts may still grow: %1.</source>
        <translation>En un equilibrio, los recuentos acumulados aún pueden crecer: %1.</translation>
    </message>
    <message>
        <source>This is the number before anyone is vaccinated.</source>
        <translation>Este es el número antes de toda vacunación.</translation>
    </message>
    <message>
        <source>Effective reproduction number at the start: %1</source>
        <translation>Número reproductivo efectivo al inicio: %1</translation>
    </message>
    <message>
        <source>Globally stable: every outbreak dies out, by a linear Lyapunov function.</source>
        <translation>Globalmente estable: todo brote se extingue, por una función de Lyapunov lineal.</translation>
    </message>
    <message>
        <source>Globally stable: on the settled populations every outbreak tends to the endemic state, by Volterra&apos;s Lyapunov function.</source>
        <translation>Globalmente estable: en las poblaciones de equilibrio, todo brote tiende al estado endémico, por la función de Lyapunov de Volterra.</translation>
    </message>
    <message>
        <source>The test for global stability is inconclusive: it fails in %1.</source>
        <translation>La prueba de estabilidad global no es concluyente: falla en %1.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Habitual</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Vermilion</source>
        <translation>Bermellón</translation>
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
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>Celeste</translation>
    </message>
    <message>
        <source>Hide this orbit</source>
        <translation>Ocultar esta órbita</translation>
    </message>
    <message>
        <source>Show the hidden orbits</source>
        <translation>Mostrar las órbitas ocultas</translation>
    </message>
    <message>
        <source>Delete this orbit</source>
        <translation>Borrar esta órbita</translation>
    </message>
    <message>
        <source>Equal scales</source>
        <translation>Escalas iguales</translation>
    </message>
    <message>
        <source>Refit</source>
        <translation>Encuadrar</translation>
    </message>
    <message>
        <source>Fit the frame to the present values (R)</source>
        <translation>Encuadra los valores actuales (R)</translation>
    </message>
    <message>
        <source>Orbits are projected onto this plane.</source>
        <translation>Las órbitas se proyectan sobre este plano.</translation>
    </message>
    <message>
        <source>orbit</source>
        <translation>órbita</translation>
    </message>
    <message>
        <source>Press R to fit the frame</source>
        <translation>Pulse R para encuadrar</translation>
    </message>
    <message>
        <source>Click for the solution through a point</source>
        <translation>Haga clic para ver la solución por un punto</translation>
    </message>
    <message>
        <source>Slope field of %1.</source>
        <translation>Campo de pendientes de %1.</translation>
    </message>
    <message>
        <source>Isoclines</source>
        <translation>Isoclinas</translation>
    </message>
    <message>
        <source>Slope field</source>
        <translation>Campo de pendientes</translation>
    </message>
    <message>
        <source>Suggested, as R₀ ≤ 1: the infected, weighted by the left Perron vector.</source>
        <translation>Sugerida, pues R₀ ≤ 1: los infectados, ponderados por el vector de Perron izquierdo.</translation>
    </message>
    <message>
        <source>Suggested, as R₀ &gt; 1: Volterra&apos;s function about the endemic state.</source>
        <translation>Sugerida, pues R₀ &gt; 1: la función de Volterra en torno al estado endémico.</translation>
    </message>
    <message>
        <source>Suggested, as no endemic state was found: those who are or may yet be infected.</source>
        <translation>Sugerida, pues no se halló un estado endémico: quienes están o aún pueden ser infectados.</translation>
    </message>
    <message>
        <source>%1 keeps its sign: it is not positive at any of %2 random states. That is evidence, not a proof.</source>
        <translation>%1 conserva su signo: no es positiva en ninguno de %2 estados aleatorios. Es un indicio, no una prueba.</translation>
    </message>
    <message>
        <source>%1 is positive at %3 of %2 random states, so this function does not show global stability.</source>
        <translation>%1 es positiva en %3 de %2 estados aleatorios, así que esta función no muestra estabilidad global.</translation>
    </message>
    <message>
        <source>%1: click to show</source>
        <translation>%1: haga clic para mostrar</translation>
    </message>
    <message>
        <source>%1: ?</source>
        <translation>%1: ?</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobiana</translation>
    </message>
    <message>
        <source>It has no short formula.</source>
        <translation>No tiene una fórmula corta.</translation>
    </message>
    <message>
        <source>everywhere</source>
        <translation>en todas partes</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>nowhere</source>
        <translation>en ninguna parte</translation>
    </message>
    <message>
        <source>First integral</source>
        <translation>Integral primera</translation>
    </message>
    <message>
        <source>It is constant along every orbit.</source>
        <translation>Es constante a lo largo de toda órbita.</translation>
    </message>
    <message>
        <source>It is constant along every orbit while %1.</source>
        <translation>Es constante a lo largo de toda órbita mientras %1.</translation>
    </message>
    <message>
        <source>The conditions need %1, which is false now.</source>
        <translation>Las condiciones requieren %1, lo que ahora es falso.</translation>
    </message>
    <message>
        <source>The conditions take %1.</source>
        <translation>Las condiciones suponen %1.</translation>
    </message>
    <message>
        <source>No short formula was found for the equilibria.</source>
        <translation>No se halló una fórmula corta para los equilibrios.</translation>
    </message>
    <message>
        <source>There may be other equilibria, with no short formula.</source>
        <translation>Puede haber otros equilibrios, sin fórmula corta.</translation>
    </message>
    <message>
        <source>There are no feasible equilibria, unless the parameters take special values.</source>
        <translation>No hay equilibrios factibles, salvo que los parámetros tomen valores especiales.</translation>
    </message>
    <message>
        <source>Angles are given within one turn.</source>
        <translation>Los ángulos se dan dentro de una vuelta.</translation>
    </message>
    <message>
        <source>The equations have a corner or a jump, so they are not linearised here.</source>
        <translation>Las ecuaciones tienen una esquina o un salto, por lo que aquí no se linealizan.</translation>
    </message>
    <message>
        <source>A set of equilibria</source>
        <translation>Un conjunto de equilibrios</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>Punto fijo</translation>
    </message>
    <message>
        <source>Equilibrium</source>
        <translation>Equilibrio</translation>
    </message>
    <message>
        <source>Disease-free equilibrium</source>
        <translation>Equilibrio libre de enfermedad</translation>
    </message>
    <message>
        <source>Endemic equilibrium</source>
        <translation>Equilibrio endémico</translation>
    </message>
    <message>
        <source>%1, whose roots have no short formula</source>
        <translation>%1, cuyas raíces no tienen una fórmula corta</translation>
    </message>
    <message>
        <source>for any %1</source>
        <translation>para cualquier %1</translation>
    </message>
    <message>
        <source>Exists if %1</source>
        <translation>Existe si %1</translation>
    </message>
    <message>
        <source>Feasible where %1</source>
        <translation>Factible donde %1</translation>
    </message>
    <message>
        <source>Its stability has no short formula.</source>
        <translation>Su estabilidad no tiene una fórmula corta.</translation>
    </message>
    <message>
        <source>Its linearisation never shows it to be stable.</source>
        <translation>Su linealización nunca muestra que sea estable.</translation>
    </message>
    <message>
        <source>Always unstable.</source>
        <translation>Siempre inestable.</translation>
    </message>
    <message>
        <source>It attracts nearby orbits.</source>
        <translation>Atrae las órbitas cercanas.</translation>
    </message>
    <message>
        <source>Always stable.</source>
        <translation>Siempre estable.</translation>
    </message>
    <message>
        <source>Stable whenever it exists.</source>
        <translation>Estable siempre que existe.</translation>
    </message>
    <message>
        <source>Attracts where %1</source>
        <translation>Atrae donde %1</translation>
    </message>
    <message>
        <source>Stable if %1</source>
        <translation>Estable si %1</translation>
    </message>
    <message>
        <source>Its Jacobian has no short formula.</source>
        <translation>Su jacobiana no tiene una fórmula corta.</translation>
    </message>
    <message>
        <source>and %1</source>
        <translation>y %1</translation>
    </message>
    <message>
        <source>a condition with no short formula holds</source>
        <translation>se cumple una condición sin fórmula corta</translation>
    </message>
    <message>
        <source>%1: true now</source>
        <translation>%1: verdadero ahora</translation>
    </message>
    <message>
        <source>%1: false now</source>
        <translation>%1: falso ahora</translation>
    </message>
    <message>
        <source>General solution</source>
        <translation>Solución general</translation>
    </message>
    <message>
        <source>General solution, at the present values</source>
        <translation>Solución general, con los valores actuales</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Hide a step until the class has tried it</source>
        <translation>Oculte un paso hasta que la clase lo haya intentado</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Copiar como LaTeX</translation>
    </message>
    <message>
        <source>In symbols</source>
        <translation>En símbolos</translation>
    </message>
    <message>
        <source>The error of each method against its step.</source>
        <translation>El error de cada método en función del paso.</translation>
    </message>
    <message>
        <source>Hidden until the answer is revealed.</source>
        <translation>Oculto hasta revelar la respuesta.</translation>
    </message>
    <message>
        <source>Export the orbits as CSV for more rows.</source>
        <translation>Exporte las órbitas en CSV para tener más filas.</translation>
    </message>
    <message>
        <source>Values along the selected orbit.</source>
        <translation>Valores a lo largo de la órbita seleccionada.</translation>
    </message>
    <message>
        <source>Table of values</source>
        <translation>Tabla de valores</translation>
    </message>
    <message>
        <source>The solution runs away, so only its beginning is shown.</source>
        <translation>La solución se dispara, así que solo se muestra su comienzo.</translation>
    </message>
    <message>
        <source>All orbits</source>
        <translation>Todas las órbitas</translation>
    </message>
    <message>
        <source>Delete a start or a note; the menu of an axis, an orbit or the view</source>
        <translation>Borra un inicio o una nota; el menú de un eje, de una órbita o de la vista</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastrar</translation>
    </message>
    <message>
        <source>Zoom to a box</source>
        <translation>Amplía un rectángulo</translation>
    </message>
    <message>
        <source>The lower pane</source>
        <translation>El panel inferior</translation>
    </message>
    <message>
        <source>The side pane</source>
        <translation>El panel lateral</translation>
    </message>
    <message>
        <source>The summary</source>
        <translation>El resumen</translation>
    </message>
    <message>
        <source>Choose the companions</source>
        <translation>Elegir los paneles auxiliares</translation>
    </message>
    <message>
        <source>The slider of %1</source>
        <translation>El deslizador de %1</translation>
    </message>
    <message>
        <source>Choose the sliders</source>
        <translation>Elegir los deslizadores</translation>
    </message>
    <message>
        <source>Every slider</source>
        <translation>Todos los deslizadores</translation>
    </message>
    <message>
        <source>With a delay, only attracting cycles are searched for.</source>
        <translation>Con retardo, solo se buscan ciclos atractores.</translation>
    </message>
    <message>
        <source>Print random runs of a model of flows or with noise as CSV.</source>
        <translation>Imprime en CSV simulaciones aleatorias de un modelo de flujos o con ruido.</translation>
    </message>
    <message>
        <source>jump (exact) or diffusion. The default is diffusion if there is noise.</source>
        <translation>jump (exacto) o diffusion. Si hay ruido, se usa diffusion por omisión.</translation>
    </message>
    <message>
        <source>Add a row before and a row after each event.</source>
        <translation>Añade una fila antes y otra después de cada evento.</translation>
    </message>
    <message>
        <source>%1: a curve from %2 to %3</source>
        <translation>%1: una curva de %2 a %3</translation>
    </message>
    <message>
        <source>--vary: at most two parameters can vary.</source>
        <translation>--vary: pueden variar como mucho dos parámetros.</translation>
    </message>
    <message>
        <source>Follow the equilibria and cycles as a parameter varies, and find the bifurcations.</source>
        <translation>Sigue los equilibrios y los ciclos mientras varía un parámetro, y halla las bifurcaciones.</translation>
    </message>
    <message>
        <source>The parameter and its range, such as β=0:2. Give two for curves of bifurcations.</source>
        <translation>El parámetro y su intervalo, como β=0:2. Dé dos para obtener curvas de bifurcaciones.</translation>
    </message>
    <message>
        <source>The model repeated in each group. mix sums over the groups, with a row of the contact matrix.</source>
        <translation>El modelo repetido en cada grupo. mix suma sobre los grupos, con una fila de la matriz de contactos.</translation>
    </message>
    <message>
        <source>Events, delays and noise</source>
        <translation>Eventos, retardos y ruido</translation>
    </message>
    <message>
        <source>An event, each time that the condition turns true.</source>
        <translation>Un evento, cada vez que la condición pasa a ser cierta.</translation>
    </message>
    <message>
        <source>An event at one time, and at T, 2T, …. Right sides use the values from before it.</source>
        <translation>Un evento en un instante, y en T, 2T, …. Los lados derechos usan los valores previos a él.</translation>
    </message>
    <message>
        <source>A constant delay. With no history, x holds its starting value before the start.</source>
        <translation>Un retardo constante. Sin history, x mantiene su valor inicial antes del inicio.</translation>
    </message>
    <message>
        <source>Adds 0.5 dB to dx in runs with chance.</source>
        <translation>Suma 0.5 dB a dx en las simulaciones aleatorias.</translation>
    </message>
    <message>
        <source>A function that joins evenly spaced values by straight lines.</source>
        <translation>Una función que une valores equiespaciados con segmentos rectos.</translation>
    </message>
    <message>
        <source>Another program may have it open. Close it there, or choose another name.</source>
        <translation>Puede que otro programa lo tenga abierto. Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
        <source>Periodic solutions are not worked out for a model with both delays and forcing or pulses.</source>
        <translation>No se calculan soluciones periódicas de un modelo que tiene retardos y también forzamiento o pulsos.</translation>
    </message>
    <message>
        <source>A branch of cycles could not be followed beyond %1 = %2.</source>
        <translation>No se pudo seguir una rama de ciclos más allá de %1 = %2.</translation>
    </message>
    <message>
        <source>With events, delays or corners, cycles are sampled and their bifurcations are not named.</source>
        <translation>Con eventos, retardos o esquinas, los ciclos se muestrean y sus bifurcaciones no se nombran.</translation>
    </message>
    <message>
        <source>Curves of bifurcations are not worked out for a model with forcing or pulses.</source>
        <translation>No se calculan curvas de bifurcaciones de un modelo con forzamiento o pulsos.</translation>
    </message>
    <message>
        <source>The model has %1 dimensions, and curves of bifurcations can have at most %2.</source>
        <translation>El modelo tiene %1 dimensiones, y las curvas de bifurcaciones admiten como mucho %2.</translation>
    </message>
    <message>
        <source>stable cycle through a reset</source>
        <translation>ciclo estable con reinicio</translation>
    </message>
    <message>
        <source>unstable cycle through a reset</source>
        <translation>ciclo inestable con reinicio</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>pliegue de ciclos</translation>
    </message>
    <message>
        <source>homoclinic loop</source>
        <translation>lazo homoclínico</translation>
    </message>
    <message>
        <source>saddle-node on a cycle</source>
        <translation>silla-nodo en un ciclo</translation>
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
        <translation>No se calcula R₀ de un modelo que tiene retardos y también estacionalidad o pulsos.</translation>
    </message>
    <message>
        <source>R₀ is not worked out, as a “when” can reset the population while nobody is infected.</source>
        <translation>R₀ no se calcula, pues un “when” puede alterar la población cuando no hay infectados.</translation>
    </message>
    <message>
        <source>“%1” is taken at another step, and a difference equation has no delays: give the earlier value a variable of its own. For a product, write %1 * (…).</source>
        <translation>“%1” se toma en otro paso, y una ecuación en diferencias no tiene retardos: dé al valor anterior una variable propia. Para un producto, escriba %1 * (…).</translation>
    </message>
    <message>
        <source>“%1” needs differential equations or flows, not difference equations.</source>
        <translation>“%1” necesita ecuaciones diferenciales o flujos, no ecuaciones en diferencias.</translation>
    </message>
    <message>
        <source>The condition of an event is one equality, or inequalities joined by “and”, “or” and “not”, as in: when v &gt; 1: v = 0</source>
        <translation>La condición de un evento es una igualdad, o desigualdades unidas por “and”, “or” y “not”, como en: when v &gt; 1: v = 0</translation>
    </message>
    <message>
        <source>A delay is constant, as in %1(t - τ): it may use parameters, but no variable and not t. For a product, write %1 * (…).</source>
        <translation>Un retardo es constante, como en %1(t - τ): puede usar parámetros, pero no variables ni t. Para un producto, escriba %1 * (…).</translation>
    </message>
    <message>
        <source>The delay of %1 is %2, but a delay is a number that is at least 0. For a product, write %1 * (…).</source>
        <translation>El retardo de %1 es %2, pero un retardo es un número mayor o igual que 0. Para un producto, escriba %1 * (…).</translation>
    </message>
    <message>
        <source>This uses a delayed value of %1. Only equations, flows and definitions may have delays.</source>
        <translation>Aquí se usa un valor retardado de %1. Solo las ecuaciones, los flujos y las definiciones pueden tener retardos.</translation>
    </message>
    <message>
        <source>The equations and the events do not keep the total %1 at %2.</source>
        <translation>Las ecuaciones y los eventos no mantienen el total %1 en %2.</translation>
    </message>
    <message>
        <source>“%1” is a parameter, and an event sets only variables. Make it one, with %1&apos; = 0 and %1(0) = …</source>
        <translation>“%1” es un parámetro, y un evento solo cambia variables. Hágalo variable, con %1&apos; = 0 y %1(0) = …</translation>
    </message>
    <message>
        <source>“mix” needs groups and the name of a matrix, as in mix(C, I/N) with C = [[2, 1], [1, 3]].</source>
        <translation>“mix” necesita grupos y el nombre de una matriz, como en mix(C, I/N) con C = [[2, 1], [1, 3]].</translation>
    </message>
    <message>
        <source>There are %2 groups, so the matrix “%1” needs %2 rows and %2 columns.</source>
        <translation>Hay %2 grupos, así que la matriz “%1” necesita %2 filas y %2 columnas.</translation>
    </message>
    <message>
        <source>A model has either groups or regions, not both.</source>
        <translation>Un modelo tiene grupos o regiones, no ambos.</translation>
    </message>
    <message>
        <source>Groups repeat a model of flows, and this model has none. Write flows such as S -&gt; I : S mix(C, I/N).</source>
        <translation>Los grupos repiten un modelo de flujos, y este modelo no tiene ninguno. Escriba flujos como S -&gt; I : S mix(C, I/N).</translation>
    </message>
    <message>
        <source>“%1” is not a group. List it in “groups”.</source>
        <translation>“%1” no es un grupo. Inclúyalo en “groups”.</translation>
    </message>
    <message>
        <source>A table has from 2 to %1 values, evenly spaced over a range. The values and the range are plain numbers, as in: table f = 1, 4, 2 in [0, 10]</source>
        <translation>Una tabla tiene de 2 a %1 valores, equiespaciados en un intervalo. Los valores y el intervalo son números simples, como en: table f = 1, 4, 2 in [0, 10]</translation>
    </message>
    <message>
        <source>“%1”: random numbers are not supported, other than by “wiener”.</source>
        <translation>“%1”: los números aleatorios solo se admiten mediante “wiener”.</translation>
    </message>
    <message>
        <source>The noise “%1” must enter a differential equation as a factor, with no delay.</source>
        <translation>El ruido “%1” debe entrar en una ecuación diferencial como factor, sin retardo.</translation>
    </message>
    <message>
        <source>The table “%1” must be a file beside the model that holds a count, two limits and then the values.</source>
        <translation>La tabla “%1” debe ser un archivo junto al modelo, con un recuento, dos límites y luego los valores.</translation>
    </message>
    <message>
        <source>The condition of an event holds here, so orbits from where it fails are reset on the way.</source>
        <translation>La condición de un evento se cumple aquí, así que las órbitas que vienen de donde no se cumple se reinician por el camino.</translation>
    </message>
    <message>
        <source>Its characteristic roots were not worked out.</source>
        <translation>No se calcularon sus raíces características.</translation>
    </message>
    <message>
        <source>rightmost roots %1</source>
        <translation>raíces más a la derecha %1</translation>
    </message>
    <message>
        <source>when %1: %2</source>
        <translation>cuando %1: %2</translation>
    </message>
    <message>
        <source>at time %1: %2</source>
        <translation>en el instante %1: %2</translation>
    </message>
    <message>
        <source>every %1: %2</source>
        <translation>cada %1: %2</translation>
    </message>
    <message>
        <source>noise: %2</source>
        <translation>ruido: %2</translation>
    </message>
    <message>
        <source>before the start: %2</source>
        <translation>antes del inicio: %2</translation>
    </message>
    <message>
        <source>The fixed-step methods do not apply to a model with events or delays.</source>
        <translation>Los métodos de paso fijo no se aplican a un modelo con eventos o retardos.</translation>
    </message>
    <message>
        <source>With a delay, flows are not random events. Add a line such as: noise I = 0.1 I</source>
        <translation>Con retardo, los flujos no son sucesos aleatorios. Añada una línea como: noise I = 0.1 I</translation>
    </message>
    <message>
        <source>This model has no flows to jump along. Its noise needs the diffusion method.</source>
        <translation>Este modelo no tiene flujos por los que saltar. Su ruido necesita el método de difusión.</translation>
    </message>
    <message>
        <source>A run becomes undefined or infinite at t = %1.</source>
        <translation>Una simulación se vuelve indefinida o infinita en t = %1.</translation>
    </message>
    <message>
        <source>In one run, infinitely many events come near t = %1.</source>
        <translation>En una simulación, ocurren infinitos eventos cerca de t = %1.</translation>
    </message>
    <message>
        <source>Chance needs flows, such as S -&gt; I : β S I, or a line such as noise x = 0.5. This model has no flows and no noise.</source>
        <translation>La simulación aleatoria necesita flujos, como S -&gt; I : β S I, o una línea como noise x = 0.5. Este modelo no tiene flujos ni ruido.</translation>
    </message>
    <message>
        <source>The orbit ends at t = %1, where infinitely many events come in a finite time.</source>
        <translation>La órbita termina en t = %1, donde ocurren infinitos eventos en un tiempo finito.</translation>
    </message>
    <message>
        <source>An orbit with events or delays cannot be followed backwards in time.</source>
        <translation>Una órbita con eventos o retardos no se puede seguir hacia atrás en el tiempo.</translation>
    </message>
    <message>
        <source>%1 at the end</source>
        <translation>%1 al final</translation>
    </message>
    <message>
        <source>period</source>
        <translation>periodo</translation>
    </message>
    <message>
        <source>Disease-free as the period begins: %1</source>
        <translation>Libre de enfermedad, al empezar el periodo: %1</translation>
    </message>
    <message>
        <source>The contacts of the first group with the second</source>
        <translation>Los contactos del primer grupo con el segundo</translation>
    </message>
    <message>
        <source>Groups and contacts</source>
        <translation>Grupos y contactos</translation>
    </message>
    <message>
        <source>Each row holds that group&apos;s contacts with each group, then its own values. A block pasted from a spreadsheet goes in at the selected cell.</source>
        <translation>Cada fila tiene los contactos de ese grupo con cada grupo y, después, sus propios valores. Un bloque pegado desde una hoja de cálculo entra en la celda seleccionada.</translation>
    </message>
    <message>
        <source>The model has no group “%1”.</source>
        <translation>El modelo no tiene el grupo “%1”.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>An arrow is an entry of %1: the contacts of one group with another.</source>
        <translation>Una flecha es un elemento de %1: los contactos de un grupo con otro.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>This is the threshold of a whole period, not of one instant.</source>
        <translation>Este es el umbral de un periodo entero, no de un instante.</translation>
    </message>
    <message>
        <source>This is the threshold of a whole period, by Floquet multipliers. The mean rates would give %1.</source>
        <translation>Este es el umbral de un periodo entero, por multiplicadores de Floquet. Las tasas medias darían %1.</translation>
    </message>
    <message>
        <source>Delayed self</source>
        <translation>Valor retardado</translation>
    </message>
    <message>
        <source>%1 against its own delayed value.</source>
        <translation>%1 frente a su propio valor retardado.</translation>
    </message>
    <message>
        <source>all groups</source>
        <translation>todos los grupos</translation>
    </message>
    <message>
        <source>With a delay there is no field, and orbits may cross.</source>
        <translation>Con retardo no hay campo, y las órbitas pueden cruzarse.</translation>
    </message>
    <message>
        <source>With a delay the characteristic equation has infinitely many roots. It is stable if all have a negative real part.</source>
        <translation>Con retardo, la ecuación característica tiene infinitas raíces. El equilibrio es estable si todas tienen parte real negativa.</translation>
    </message>
    <message>
        <source>Rightmost roots</source>
        <translation>Raíces más a la derecha</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Todos los grupos</translation>
    </message>
    <message>
        <source>Compartments are summed over all groups.</source>
        <translation>Los compartimentos se suman sobre todos los grupos.</translation>
    </message>
    <message>
        <source>It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built on Qt, QCustomPlot, Eigen, Boost, giflib, libzip and Expat.</source>
        <translation>Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y no tiene garantía. Está hecho con Qt, QCustomPlot, Eigen, Boost, giflib, libzip y Expat.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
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
        <translation>Barrer %1</translation>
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
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>Dibujo PDF</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>TikZ drawing for LaTeX</source>
        <translation>Dibujo TikZ para LaTeX</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Animation as numbered PNGs</source>
        <translation>Animación en PNG numerados</translation>
    </message>
    <message>
        <source>Orbits as CSV</source>
        <translation>Órbitas en CSV</translation>
    </message>
    <message>
        <source>Nullclines as CSV</source>
        <translation>Nulclinas en CSV</translation>
    </message>
    <message>
        <source>Equilibria as CSV</source>
        <translation>Equilibrios en CSV</translation>
    </message>
    <message>
        <source>Equations and Jacobians as LaTeX</source>
        <translation>Ecuaciones y jacobianas en LaTeX</translation>
    </message>
    <message>
        <source>Tick several views for a figure in panels, and drag them into order.</source>
        <translation>Marque varias vistas para una figura en paneles y arrástrelas para ordenarlas.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>pulgadas</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>píxeles</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>dots per inch</source>
        <translation>puntos por pulgada</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Letra</translation>
    </message>
    <message>
        <source>points</source>
        <translation>puntos</translation>
    </message>
    <message>
        <source>The model&apos;s title</source>
        <translation>Título del modelo</translation>
    </message>
    <message>
        <source>Equations and values as a caption</source>
        <translation>Ecuaciones y valores al pie</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Blanco y negro</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Fondo transparente</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>The orbit in time</source>
        <translation>La órbita en el tiempo</translation>
    </message>
    <message>
        <source>A sweep of %1</source>
        <translation>Un barrido de %1</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Primer valor</translation>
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
        <translation>Cuadros</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Cuadros por segundo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>cuadros</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>frames a second</source>
        <translation>cuadros por segundo</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiado al portapapeles.</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>Enviado a la impresora.</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 píxeles</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>figura</translation>
    </message>
    <message>
        <source>Frames of this name already exist. Replace them?</source>
        <translation>Ya existen cuadros con este nombre. ¿Reemplazarlos?</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>The lesson as PDF slides</source>
        <translation>La lección como diapositivas en PDF</translation>
    </message>
    <message>
        <source>The lesson as a web page</source>
        <translation>La lección como página web</translation>
    </message>
</context>
<context>
    <name>retrato::ExportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Choose at least one view.</source>
        <translation>Elija al menos una vista.</translation>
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
        <translation>Escena, con todo su contenido</translation>
    </message>
    <message>
        <source>Model, with its present values</source>
        <translation>Modelo, con sus valores actuales</translation>
    </message>
    <message>
        <source>XPPAUT model</source>
        <translation>Modelo de XPPAUT</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Changed steps</source>
        <translation>Pasos modificados</translation>
    </message>
    <message>
        <source>These steps have changed: %1. Should they keep their changes?</source>
        <translation>Estos pasos han cambiado: %1. ¿Deben conservar sus cambios?</translation>
    </message>
    <message>
        <source>Update the steps</source>
        <translation>Actualizar los pasos</translation>
    </message>
    <message>
        <source>Revert them</source>
        <translation>Revertirlos</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>The equations on view are in no step of the lesson. Replace them?</source>
        <translation>Las ecuaciones a la vista no están en ningún paso de la lección. ¿Sustituirlas?</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de “%1”?</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>No se pudo abrir el archivo.</translation>
    </message>
    <message>
        <source>Scenes and models</source>
        <translation>Escenas y modelos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Choose a model</source>
        <translation>Elegir un modelo</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Export for XPPAUT</source>
        <translation>Exportar para XPPAUT</translation>
    </message>
    <message>
        <source>The file was not saved. Your work is still here.</source>
        <translation>El archivo no se guardó. Su trabajo sigue aquí.</translation>
    </message>
    <message>
        <source>Saved the equations and values in %1. To keep orbits, notes, settings, data and steps too, save as a scene.</source>
        <translation>Se guardaron las ecuaciones y los valores en %1. Para conservar también órbitas, notas, ajustes, datos y pasos, guarde como escena.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Guardado: %1</translation>
    </message>
</context>
<context>
    <name>retrato::MainWindow</name>
    <message>
        <source>C shows the controls, and Esc leaves.</source>
        <translation>C muestra los controles, y Esc sale.</translation>
    </message>
</context>
<context>
    <name>retrato::ModelColumn</name>
    <message>
        <source>The other equations are in the editor.</source>
        <translation>Las demás ecuaciones están en el editor.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Ecuaciones</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>%1 is the matrix of travel between regions.</source>
        <translation>%1 es la matriz de movilidad entre las regiones.</translation>
    </message>
</context>
<context>
    <name>retrato::ModelEditor</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Edit the equations</source>
        <translation>Editar las ecuaciones</translation>
    </message>
    <message>
        <source>Type each right side, as in x&apos; = y and y&apos; = -sin(x) - k y. A new name can become a slider.</source>
        <translation>Escriba cada lado derecho, como en x&apos; = y; y&apos; = -sin(x) - k y. Un nombre nuevo puede volverse un control.</translation>
    </message>
    <message>
        <source>The model&apos;s text</source>
        <translation>El texto del modelo</translation>
    </message>
    <message>
        <source>Ctrl+Enter does this from the text.</source>
        <translation>Ctrl+Intro lo hace sin salir del texto.</translation>
    </message>
    <message>
        <source>How to write a model</source>
        <translation>Cómo escribir un modelo</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Escribir %1</translation>
    </message>
    <message>
        <source>Add a slider for %1</source>
        <translation>Crear control para %1</translation>
    </message>
    <message>
        <source>This is written in another language. Its equations and values can be taken from it.</source>
        <translation>Esto está escrito en otro lenguaje. Se pueden extraer sus ecuaciones y valores.</translation>
    </message>
    <message>
        <source>This looks like an epidemic. Name the infected to get R₀.</source>
        <translation>Esto parece una epidemia. Indique los infectados para obtener R₀.</translation>
    </message>
    <message>
        <source>Convert it to a model</source>
        <translation>Convertir en modelo</translation>
    </message>
    <message>
        <source>Write it that way</source>
        <translation>Escribirla así</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>Añadir “%1”</translation>
    </message>
</context>
<context>
    <name>retrato::NumberBox</name>
    <message>
        <source>“%1” is not a clear number. Write it like 0.25, 0,25, 1/7, 1000 or 2e-3.</source>
        <translation>“%1” no es un número claro. Escríbalo como 0.25, 0,25, 1/7, 1000 o 2e-3.</translation>
    </message>
</context>
<context>
    <name>retrato::OverflowRow</name>
    <message>
        <source>More controls</source>
        <translation>Más controles</translation>
    </message>
</context>
<context>
    <name>retrato::Recovery</name>
    <message>
        <source>The folder %1 cannot be written to.</source>
        <translation>No se puede escribir en la carpeta %1.</translation>
    </message>
    <message>
        <source>Unsaved work is not safe from a crash. %1</source>
        <translation>El trabajo sin guardar no está protegido ante un fallo. %1</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Recuperar el trabajo sin guardar</translation>
    </message>
    <message>
        <source>Retrato did not close properly. It kept your unsaved work of %1.</source>
        <translation>Retrato no se cerró correctamente. Conservó su trabajo sin guardar del %1.</translation>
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
        <translation>Preguntar la próxima vez</translation>
    </message>
</context>
<context>
    <name>retrato::TabRow</name>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
</context>
</TS>
