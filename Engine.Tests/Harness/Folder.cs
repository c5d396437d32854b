using Cascade.Core;
using Cascade.Core.Shows;
using Cascade.Host;

namespace Cascade.Tests.Harness;

/// <summary>An empty temporary folder for a show and its assets.</summary>
internal sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("cascade-").FullName;

    /// <summary>The full path of a file in it.</summary>
    public string this[string name] => Path.Join(Root, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Saves the parts, a line or more each, as show.yaml.</summary>
    public string WriteShow(params string[] parts) => Write("show.yaml", string.Join('\n', parts) + "\n");

    public Show Load(params string[] parts) => BuiltInCatalogue.Reader.Load(WriteShow(parts));

    /// <summary>The errors of a show that must be refused, with paths relative to this folder.</summary>
    public string Errors(params string[] parts) =>
        Assert.Throws<ShowException>(() => Load(parts)).Message.Replace(Root + Path.DirectorySeparatorChar, "");

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
