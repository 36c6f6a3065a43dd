<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the jar with a Java runtime for this system. The profile 'archive' of pom.xml runs it, after gathering the parts. -->
<project name="archive" basedir="../.." default="archive" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <condition property="windows" value="true"><os family="windows"/></condition>
  <condition property="macos" value="true"><os family="mac"/></condition>
  <condition property="linux" value="true"><os name="Linux"/></condition>
  <property if:set="windows" name="system" value="windows"/>
  <property if:set="macos" name="system" value="macos"/>
  <property if:set="linux" name="system" value="linux"/>
  <condition property="processor" value="x64"><or><os arch="amd64"/><os arch="x86_64"/></or></condition>
  <condition property="processor" value="arm64" else="${os.arch}"><os arch="aarch64"/></condition>

  <property name="name" value="netmort-${project.version}-${system}-${processor}"/>
  <property name="parts" location="target/archive-parts"/>
  <property name="stage" location="target/archive"/>
  <property name="top" location="${stage}/${name}"/>

  <target name="runtime">
    <fail unless="system" message="The archive can be built only on Linux, a Mac or Windows."/>
    <delete dir="${stage}"/>
    <!-- All of Java SE, since a plugin may use any of it; every code page; and the ciphers of HTTPS. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--add-modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.net,jdk.unsupported,jdk.zipfs"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${top}/runtime"/>
    </exec>
    <!-- Shares Java's own classes, even from a read-only folder. Elsewhere the launcher adds netmort's. -->
    <exec executable="${top}/runtime/bin/java" failonerror="true" outputproperty="dumped">
      <arg value="-Xshare:dump"/>
    </exec>
  </target>

  <!-- A server may have no fonts at all. -->
  <target name="font" if="linux">
    <copy todir="${top}/runtime/lib/fonts" flatten="true"><fileset dir="${parts}/font" includes="**/DejaVuSans.ttf"/></copy>
    <copy todir="${top}/licences/dejavu" flatten="true"><fileset dir="${parts}/font" includes="**/LICENSE*"/></copy>
    <copy todir="${top}/runtime/lib" file="src/archive/fontconfig.properties"/>
  </target>

  <target name="archive" depends="runtime, font">
    <copy todir="${top}/lib" file="target/netmort.jar"/>
    <copy todir="${top}">
      <fileset dir="." includes="README.md, CONTRIBUTING.md, LICENSE, docs/**, examples/**, reports/valid*"/>
      <fileset dir="." includes="r/**" excludes="r/tests/**"/>
    </copy>
    <copy todir="${top}/licences" includeemptydirs="false"><fileset dir="${parts}/licences"/></copy>

    <sequential if:set="windows">
      <copy todir="${top}" file="netmort.cmd"/>
      <copy tofile="${top}/Open netmort.cmd" file="src/archive/open.cmd"/>
      <zip destfile="target/${name}.zip" basedir="${stage}"/>
    </sequential>
    <sequential unless:set="windows">
      <copy todir="${top}" file="netmort"/>
      <copy todir="${top}/lib" file="src/main/resources/org/netmort/exec-java.sh"/>
      <copy if:set="macos" tofile="${top}/Open netmort.command" file="src/archive/open.sh"/>
      <copy if:set="linux" tofile="${top}/Open netmort.sh" file="src/archive/open.sh"/>
      <property name="programs" value="*/netmort, */Open*, */runtime/bin/*, */runtime/lib/jspawnhelper, */runtime/lib/jexec"/>
      <tar destfile="target/${name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${stage}" excludes="${programs}"/>
        <tarfileset dir="${stage}" includes="${programs}" filemode="755"/>
      </tar>
    </sequential>
    <delete dir="${stage}"/>
  </target>
</project>
