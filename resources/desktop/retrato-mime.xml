<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-retrato-scene">
    <comment>Retrato scene</comment>
    <comment xml:lang="pt">Cena do Retrato</comment>
    <comment xml:lang="es">Escena de Retrato</comment>
    <sub-class-of type="application/json"/>
    <icon name="retrato"/>
    <glob pattern="*.retrato"/>
  </mime-type>
  <mime-type type="text/x-retrato-model">
    <comment>Retrato model</comment>
    <comment xml:lang="pt">Modelo do Retrato</comment>
    <comment xml:lang="es">Modelo de Retrato</comment>
    <sub-class-of type="text/plain"/>
    <icon name="retrato"/>
    <glob pattern="*.model" weight="40"/>
  </mime-type>
  <mime-type type="text/x-xppaut-ode">
    <comment>XPPAUT model</comment>
    <comment xml:lang="pt">Modelo do XPPAUT</comment>
    <comment xml:lang="es">Modelo de XPPAUT</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ode" weight="40"/>
  </mime-type>
</mime-info>
