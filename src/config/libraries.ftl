<#-- The holders of the libraries whose jars carry no notice, where their licence asks for one. -->
<#assign holders = {
  "com.twelvemonkeys.common": "Harald Kuhr",
  "com.twelvemonkeys.imageio": "Harald Kuhr",
  "de.siegmar": "Oliver Siegmar",
  "net.imagej:ij1-patcher": "the ImageJ2 developers",
  "net.imglib2": "Tobias Pietzsch, Stephan Preibisch, Stephan Saalfeld and the other authors of ImgLib2",
  "org.scijava:parsington": "the Board of Regents of the University of Wisconsin-Madison",
  "org.scijava:scijava-common": "the SciJava developers"
}>
AssayJ is under the BSD 2-clause licence, in META-INF/LICENSE.txt.

assayj.jar holds all of the libraries below. The plugin jar holds those that Fiji lacks, under org.assayj.shaded.
A library's own licence and notice files are in META-INF/licenses, in a folder of its name. The standard terms of
the Apache, BSD and MIT licences are there too. Where a library offers a choice, AssayJ takes the Apache licence.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
<#assign holder = holders[library.groupId + ":" + library.artifactId]!holders[library.groupId]!"">
${library.artifactId} ${library.version}: ${entry.getValue()?join(" or ")}<#if holder?has_content>; copyright ${holder}</#if>
</#list>
