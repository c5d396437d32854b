using System.Runtime.InteropServices;

namespace Cascade.Tests.Core.Sound;

/// <summary>A device of paced-card.c, which the real alsa-lib loads.</summary>
internal sealed class PacedCard : IDisposable
{
    private static readonly Lazy<bool> Installed = new(Install);

    private readonly Folder folder = new();

    public PacedCard()
    {
        Tools.Need(OperatingSystem.IsLinux() && File.Exists("/usr/include/alsa/pcm_external.h"), "ALSA's headers (libasound2-dev)");
        Assert.True(Installed.Value);
    }

    /// <summary>The tape of the card that ALSA lists, as <c>Paced</c>.</summary>
    public static string ListedTape { get; } = Path.Join(AppContext.BaseDirectory, "listed-card.tape");

    public string Name => $"paced:TAPE={Tape}";

    public string Tape => folder["tape"];

    /// <summary>The left channel of all that it was given.</summary>
    public short[] Played =>
        File.Exists(Tape) ? [.. MemoryMarshal.Cast<byte, int>(File.ReadAllBytes(Tape)).ToArray().Select(both => (short)both)] : [];

    /// <summary><c>gone</c> or <c>stuck</c>.</summary>
    public void Set(string state, bool on)
    {
        if (on)
            File.WriteAllText($"{Tape}.{state}", "");
        else
            File.Delete($"{Tape}.{state}");
    }

    public void Dispose() => folder.Dispose();

    // From here on, this process sees none of the computer's own cards.
    private static bool Install()
    {
        string library = Path.Join(AppContext.BaseDirectory, "paced-card.so");
        string configuration = Path.Join(AppContext.BaseDirectory, "alsa.conf");
        Cli compiled = Tools.Run(
            "gcc", "-shared", "-fPIC", "-DPIC", Repository.PathOf("Engine.Tests/Core/Sound/paced-card.c"), "-o", library, "-lasound");
        Assert.Equal((0, ""), (compiled.Status, compiled.Error));
        File.WriteAllText(configuration, $$"""
            pcm_type.paced.lib "{{library}}"
            pcm.paced { @args [ TAPE ] @args.TAPE.type string  type paced  tape $TAPE }
            pcm.plughw { @args [ CARD ] @args.CARD.type string  type paced  tape "{{ListedTape}}" }
            pcm.null.type null
            namehint.pcm.listed "plughw:CARD=Paced|DESCA Paced USB Card"
            """);
        return SetVariable("ALSA_CONFIG_PATH\0"u8.ToArray(), System.Text.Encoding.UTF8.GetBytes(configuration + '\0'), overwrite: 1) == 0;
    }

    // .NET keeps its own copy of the environment, which C libraries do not see.
    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetVariable(byte[] name, byte[] value, int overwrite);
}
