package org.hopsbench.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsbench.setting.Key;
import org.hopsbench.setting.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin that makes a flag of each key, with the key's help and default, and gives the flags back as settings. */
final class KeyFlags {
    private final List<? extends Key<?>> keys;
    private final Map<Key<?>, OptionSpec> options = new LinkedHashMap<>();

    KeyFlags(List<? extends Key<?>> keys) {
        this.keys = keys;
    }

    /** Picocli calls this while it reads the command, and again before it parses. */
    @Spec
    void addTo(CommandSpec command) {
        if (options.isEmpty()) {
            keys.forEach(key -> options.put(key, option(key)));
            options.values().forEach(command::addOption);
        }
    }

    /** Those that were given. A bad value throws {@link Settings.Fault}, which {@link Main} reports under the flag's name. */
    Settings settings() {
        Settings settings = Settings.NONE;
        for (Map.Entry<Key<?>, OptionSpec> option : options.entrySet()) {
            Object value = option.getValue().getValue();
            settings =
                    value == null ? settings : settings.withText(option.getKey().name(), value.toString());
        }
        settings.check(keys);
        return settings;
    }

    private static OptionSpec option(Key<?> key) {
        String usual = key.defaultText()
                .filter(any -> !key.isFlag())
                .map(text -> " Default: " + text + ".")
                .orElse("");
        return OptionSpec.builder("--" + key.name())
                .type(key.isFlag() ? Boolean.class : String.class)
                .paramLabel(key.form())
                .description((key.help() + usual).replace("%", "%%"))
                .build();
    }
}
