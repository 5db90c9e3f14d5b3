<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-passo">
    <comment>Passo program</comment>
    <comment xml:lang="pt">Programa do Passo</comment>
    <sub-class-of type="text/plain"/>
    <icon name="passo"/>
    <glob pattern="*.cm"/>
    <glob pattern="*.fase2"/>
    <glob pattern="*.grace"/>
    <glob pattern="*.mvn"/>
    <!-- Below the usual weight of 50, so that Lex and Scala keep these wherever the system knows them. -->
    <glob pattern="*.l" weight="40"/>
    <glob pattern="*.sc" weight="40"/>
  </mime-type>
</mime-info>
