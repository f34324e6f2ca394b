package dev.aevum.maven;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.pack.Jar;
import dev.aevum.compiler.typed.ClassName;
import dev.aevum.compiler.typed.Home;
import dev.aevum.compiler.typed.TypedClassException;
import dev.aevum.compiler.typed.TypedSource;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a folder of rules into a resource of the project, and adds the source of a class in
 * which each entry is a typed method.
 */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyCollection = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CompileMojo extends AbstractMojo {
  /** The folder of the rules. */
  @Parameter(defaultValue = "${project.basedir}/src/main/aevum")
  File sourceDirectory;

  /** Patterns of the files that form the program. The default is all .pl and .isto files. */
  @Parameter List<String> includes = List.of();

  /** Patterns of files to leave out, unless another file loads them. */
  @Parameter List<String> excludes = List.of();

  /** The full name of the typed class. The default is Rules, in a package named as the group. */
  @Parameter @Nullable String className;

  /** Where the source of the typed class goes. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/aevum")
  File generatedSourcesDirectory;

  /** Whether a warning fails the build, as an error does. */
  @Parameter(property = "aevum.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /** Whether to keep what an earlier build wrote, instead of compiling. */
  @Parameter(property = "aevum.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    project.addCompileSourceRoot(generatedSourcesDirectory.getPath());
    if (skip) {
      getLog().info("Not compiling the rules");
      return;
    }
    try {
      ClassName name = ClassName.parse(className != null ? className : defaultClassName());
      WrittenFiles outputs = new WrittenFiles(project, execution.getExecutionId());
      List<Path> sources = RuleFiles.find(sourceDirectory, includes, excludes);
      if (!sources.isEmpty()) {
        requireApi();
        outputs.write(files(name, compile(sources, name)));
      } else if (className == null && includes.isEmpty()) {
        // A parent may bind the goal for modules of which only some have rules.
        getLog().info("No rules to compile in " + sourceDirectory);
        outputs.write(Map.of());
      } else {
        throw new MojoFailureException("no rules for " + name + " are in " + sourceDirectory);
      }
    } catch (TypedClassException e) {
      throw new MojoFailureException(e.getMessage() + " (see the parameter className)");
    } catch (IOException e) {
      throw new MojoExecutionException("cannot write the compiled rules: " + e, e);
    }
  }

  /** Always compiles: what runs at compile time may depend on any file, or on its absence. */
  private Map<String, byte[]> compile(List<Path> sources, ClassName name)
      throws MojoFailureException {
    getLog().info("Compiling " + DiagnosticLog.count(sources.size(), "rule file") + " for " + name);
    Compilation compilation =
        Compiler.compile(
            Compiler.roots(sources), Options.DEFAULT.with(Linkage.BY_NAME).explainable());
    DiagnosticLog.report(compilation, failOnWarning, getLog());
    return compilation.files();
  }

  private Map<Path, byte[]> files(ClassName name, Map<String, byte[]> program)
      throws TypedClassException, IOException {
    return Map.of(
        generatedSourcesDirectory.toPath().resolve(name.sourcePath()),
        TypedSource.write(program, name, Home.RESOURCE).getBytes(StandardCharsets.US_ASCII),
        Path.of(project.getBuild().getOutputDirectory(), name.resourcePath()),
        Jar.library(program).bytes());
  }

  private String defaultClassName() {
    return project.getGroupId().replace('-', '_') + ".Rules";
  }

  /** Without it, javac would report a hundred errors in a source that the user never wrote. */
  private void requireApi() throws MojoFailureException {
    Set<String> dependencies = project.getArtifactMap().keySet();
    if (Collections.disjoint(dependencies, Set.of("dev.aevum:aevum", "dev.aevum:aevum-engine"))) {
      throw new MojoFailureException(
          "compiled rules need the dependency dev.aevum:aevum, in the scope compile or provided");
    }
  }
}
