<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.retrato.Retrato</id>
  <name>Retrato</name>
  <summary>Explore phase portraits and epidemic models</summary>
  <summary xml:lang="pt">Explore retratos de fase e modelos epidêmicos</summary>
  <summary xml:lang="es">Explore retratos de fase y modelos epidémicos</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Pick a model or type one, drag its sliders and click starting points. The phase plane, nullclines,
      equilibria, trace–determinant plane and time series move together, and any figure can be exported
      for lecture notes.
    </p>
  </description>
  <launchable type="desktop-id">retrato.desktop</launchable>
  <provides>
    <binary>retrato</binary>
    <binary>retrato-cli</binary>
    <mediatype>application/x-retrato-scene</mediatype>
    <mediatype>text/x-retrato-model</mediatype>
    <mediatype>text/x-xppaut-ode</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-24"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
