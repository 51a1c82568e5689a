package org.pepgraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The inputs of the benchmarks. Generated ones are kept between runs. */
record Data(Path root) {
  /** A file or folder for generated inputs and for results. */
  Path scratch(String name) throws IOException {
    return Files.createDirectories(root.resolve("apps/benchmarks/target/data")).resolve(name);
  }

  /** A file of the public reference data, which lies beside the project. */
  Path shared(String path) {
    Path file = root.resolve("../shared").resolve(path).normalize();
    if (!Files.exists(file)) {
      throw new Unavailable(file + " is absent");
    }
    return file;
  }

  /** Writes a file's content. */
  interface Generator {
    void writeTo(Path file) throws IOException;
  }

  Path generated(String name, Generator generator) throws IOException {
    Path file = scratch(name);
    if (!Files.exists(file)) {
      Path part = scratch(name + ".part");
      generator.writeTo(part);
      Files.move(part, file);
    }
    return file;
  }

  /** A synthetic mammal-like proteome. */
  Path proteome(int proteins) throws IOException {
    return generated(
        "proteome-" + proteins + ".fasta",
        file -> {
          String generator = shared("tools/make_proteome.py").toString();
          Stopwatch.await(
              new ProcessBuilder("python3", generator, "" + proteins).redirectOutput(file.toFile()),
              0);
        });
  }

  /** The command line of Pepgraph with JVM options, writing to a scratch folder. */
  List<String> pepgraph(String options, Object... words) throws IOException {
    List<String> command = words("env", "PEPGRAPH_OPTS=" + options, root.resolve("pepgraph"));
    command.addAll(words(words));
    command.addAll(words("--out", scratch("out")));
    return command;
  }

  /** The command line of an OpenMS tool, which must be on the PATH. */
  List<String> openMs(String tool, Object... words) {
    if (Arrays.stream(System.getenv("PATH").split(":"))
        .noneMatch(d -> Files.isExecutable(Path.of(d, tool)))) {
      throw new Unavailable("OpenMS's " + tool + " is not installed (Debian package topp)");
    }
    List<String> command = words("env", "OPENMS_DISABLE_UPDATE_CHECK=ON", tool);
    command.addAll(words(words));
    return command;
  }

  static List<String> words(Object... words) {
    return Arrays.stream(words)
        .map(Object::toString)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
