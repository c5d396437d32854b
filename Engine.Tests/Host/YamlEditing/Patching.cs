using System.Text;
using System.Text.Json;
using Cascade.Host.YamlEditing;

namespace Cascade.Tests.Host.YamlEditing;

internal static class Patching
{
    public static string Apply(string text, string patch) => Encoding.UTF8.GetString(Apply(Encoding.UTF8.GetBytes(text), patch));

    public static byte[] Apply(byte[] file, string patch)
    {
        var editor = new YamlEditor(SourceText.Decode(file, "show.yaml"), "show.yaml");
        using var json = JsonDocument.Parse(patch);
        foreach (JsonPatchOperation operation in JsonPatchOperation.ReadAll(json.RootElement))
            new YamlPatcher(editor).Apply(operation);
        return editor.Source.Encode();
    }
}
