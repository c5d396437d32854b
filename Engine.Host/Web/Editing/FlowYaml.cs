using Cascade.Core.Reading;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Cascade.Host.Web.Editing;

/// <summary>Writes a value as one line of YAML.</summary>
internal static class FlowYaml
{
    public static string Of(YamlNode node)
    {
        using var text = new StringWriter();
        var emitter = new Emitter(text, EmitterSettings.Default.WithBestWidth(int.MaxValue));
        emitter.Emit(new Events.StreamStart());
        emitter.Emit(new Events.DocumentStart());
        Emit(node, emitter);
        emitter.Emit(new Events.DocumentEnd(isImplicit: true));
        return text.ToString().TrimEnd();
    }

    private static void Emit(YamlNode node, Emitter emitter)
    {
        switch (node)
        {
            case YamlScalar { Text: var text }:
                bool isPlain = text.Length > 0 && text.All(letter => char.IsLetterOrDigit(letter) || "%-./_+".Contains(letter));
                emitter.Emit(new Events.Scalar(default, default, text, isPlain ? ScalarStyle.Any : ScalarStyle.DoubleQuoted, true, true));
                break;
            case YamlList sequence:
                emitter.Emit(new Events.SequenceStart(default, default, true, Events.SequenceStyle.Flow));
                foreach (YamlNode item in sequence.Items)
                    Emit(item, emitter);
                emitter.Emit(new Events.SequenceEnd());
                break;
            case YamlMapping mapping:
                emitter.Emit(new Events.MappingStart(default, default, true, Events.MappingStyle.Flow));
                foreach (YamlNode part in mapping.Entries.SelectMany(entry => (YamlNode[])[entry.Key, entry.Value]))
                    Emit(part, emitter);
                emitter.Emit(new Events.MappingEnd());
                break;
        }
    }
}
