package org.chiefray.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.workflow.ServiceKind;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The script that lets a shell complete commands, options and the ids of services. */
@Command(
    name = "completion",
    header = "Print a completion script for bash and zsh.",
    description = "It knows the plug-ins that are installed now.",
    footer = {"", "Example:", "  source <(chiefray completion)"})
final class CompletionCommand extends Action {
  @Override
  Output perform(Progress progress) {
    Map<String, List<String>> words = new HashMap<>();
    for (ServiceKind kind : ServiceKind.values()) {
      words.put(
          "--" + kind.option(), services().all(kind.type()).stream().map(Plugin::id).toList());
    }
    CommandLine top = given(spec).root().commandLine();
    offer(words, top.getCommandSpec());
    String script = AutoComplete.bash("chiefray", top);
    return new Output(script, Json.object().put("script", script));
  }

  private static void offer(Map<String, List<String>> words, CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      Class<?> type =
          option.auxiliaryTypes().length == 0 ? option.type() : option.auxiliaryTypes()[0];
      List<String> candidates =
          type.isEnum()
              ? Stream.of(type.getEnumConstants())
                  .map(one -> String.valueOf(one).toLowerCase(Locale.ROOT))
                  .toList()
              : words.getOrDefault(option.longestName(), List.of());
      if ((!candidates.isEmpty() || type == Path.class) && option.group() == null) {
        // picocli names the script's variables by the label, and sees no path inside an Optional.
        OptionSpec.Builder plain =
            OptionSpec.builder(option.names())
                .arity(option.arity())
                .paramLabel(option.longestName().replace('-', '_'));
        command.remove(option);
        command.addOption(
            (candidates.isEmpty()
                    ? plain.type(Path.class)
                    : plain.type(String.class).completionCandidates(candidates))
                .build());
      }
    }
    command.subcommands().values().forEach(inner -> offer(words, inner.getCommandSpec()));
  }
}
