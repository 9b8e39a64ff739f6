package dev.ramjet.internal.cli.options;

import java.util.ArrayList;
import java.util.List;

/** Completion scripts for options, their values and function names. */
public final class Completion {
    private Completion() {}

    /** The script for a shell, which is {@code bash} or {@code zsh}. */
    public static String script(String shell, List<String> functions) {
        String words = "fit " + String.join(" ", functions);
        return shell.equals("zsh") ? zsh(words) : bash(words);
    }

    private static String bash(String words) {
        StringBuilder cases = new StringBuilder();
        List<String> names = new ArrayList<>();
        for (Option option : Option.values()) {
            names.add(option.toString());
            Argument argument = option.argument;
            if (argument.isFlag()) continue;
            String action = argument.kind() == Argument.Kind.PATH
                    ? "compopt -o default 2>/dev/null; return"
                    : "words='" + String.join(" ", argument.choices()) + "'";
            String letter = option.letter.isEmpty() ? "" : "-" + option.letter + " | ";
            cases.append("    " + letter + option + ") " + action + " ;;\n");
        }
        return """
                # Completion for ramjet. In ~/.bashrc: source <(ramjet --completion bash)
                _ramjet() {
                  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words
                  # Bash splits --option=value into three words.
                  [[ $current == = ]] && current=
                  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
                  COMPREPLY=()
                  case $previous in
                %s    *) if [[ $current == -* ]]; then words='%s'; else words='%s'; fi ;;
                  esac
                  COMPREPLY=($(compgen -W "$words" -- "$current"))
                }
                complete -F _ramjet ramjet
                """.formatted(cases, String.join(" ", names), words);
    }

    private static String zsh(String words) {
        StringBuilder specifications = new StringBuilder();
        for (Option option : Option.values()) {
            Argument argument = option.argument;
            String rest = "[" + option.summary.replace("'", "'\\''") + "]";
            if (argument.kind() == Argument.Kind.PATH) {
                rest += ":" + argument.label() + ":_files";
            } else if (!argument.isFlag()) {
                rest += ":" + argument.label() + ":"
                        + (argument.choices().isEmpty() ? " " : "(" + String.join(" ", argument.choices()) + ")");
            }
            specifications.append("    '*" + option + (argument.isFlag() ? "" : "=") + rest + "' \\\n");
            if (!option.letter.isEmpty()) {
                specifications.append("    '*-" + option.letter + (argument.isFlag() ? "" : "+") + rest + "' \\\n");
            }
        }
        return """
                #compdef ramjet
                # Completion for ramjet. In ~/.zshrc, after compinit: source <(ramjet --completion zsh)
                _ramjet() {
                  _arguments -s -S \\
                %s    '*:stage:(%s)'
                }
                if [[ $funcstack[1] == _ramjet ]]; then _ramjet "$@"; else compdef _ramjet ramjet; fi
                """.formatted(specifications, words);
    }
}
