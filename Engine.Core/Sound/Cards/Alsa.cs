using System.Runtime.InteropServices;

namespace Cascade.Core.Sound.Cards;

/// <summary>The calls of alsa-lib, from its pcm.h, control.h and error.h. A negative result is an errno.</summary>
internal static unsafe partial class Alsa
{
    public const int NonBlocking = 1, Signed16LittleEndian = 2, ReadWriteInterleaved = 3, Prepared = 2, Running = 3;

    public const int NotPermitted = -1, NoEntry = -2, Interrupted = -4, NoAddress = -6, TryAgain = -11, AccessDenied = -13, Busy = -16,
        NoDevice = -19, Invalid = -22, BrokenPipe = -32, Suspended = -86, NotSupported = -524;

    private const string Library = "libasound.so.2";

    /// <summary>alsa-lib would write to standard error at every attempt to open a missing card.</summary>
    public static void Quieten() => _ = SetErrorHandler(&IgnoreError);

    public static string Describe(int error) => Marshal.PtrToStringUTF8(ErrorText(error)) ?? "";

    /// <summary>Every PCM that ALSA's configuration offers. <c>Direction</c> is Input, Output, or null for both.</summary>
    public static List<(string Name, string Description, string? Direction)> ListPcms()
    {
        const int AllCards = -1;
        List<(string, string, string?)> pcms = [];
        if (GetHints(AllCards, "pcm", out nint* hints) < 0)
            return pcms;
        for (nint* hint = hints; *hint != 0; hint++)
            pcms.Add((HintField(*hint, "NAME") ?? "", HintField(*hint, "DESC") ?? "", HintField(*hint, "IOID")));
        _ = FreeHints(hints);
        return pcms;
    }

    [LibraryImport(Library, EntryPoint = "snd_pcm_open", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(out nint pcm, string name, SoundCardDirection stream, int mode);

    [LibraryImport(Library, EntryPoint = "snd_pcm_set_params")]
    public static partial int SetParameters(nint pcm, int format, int access, int channels, int rate, int resample, int bufferMicroseconds);

    [LibraryImport(Library, EntryPoint = "snd_pcm_writei")]
    public static partial nint Write(nint pcm, ReadOnlySpan<short> values, nint samples);

    [LibraryImport(Library, EntryPoint = "snd_pcm_readi")]
    public static partial nint Read(nint pcm, Span<short> values, nint samples);

    [LibraryImport(Library, EntryPoint = "snd_pcm_wait")]
    public static partial int Wait(nint pcm, int milliseconds);

    [LibraryImport(Library, EntryPoint = "snd_pcm_delay")]
    public static partial int Delay(nint pcm, out nint samples);

    [LibraryImport(Library, EntryPoint = "snd_pcm_state")]
    public static partial int State(nint pcm);

    [LibraryImport(Library, EntryPoint = "snd_pcm_prepare")]
    public static partial int Prepare(nint pcm);

    [LibraryImport(Library, EntryPoint = "snd_pcm_start")]
    public static partial int Start(nint pcm);

    [LibraryImport(Library, EntryPoint = "snd_pcm_close")]
    public static partial int Close(nint pcm);

    // The text is ours to free, and the marshaller does.
    [LibraryImport(Library, EntryPoint = "snd_device_name_get_hint", StringMarshalling = StringMarshalling.Utf8)]
    private static partial string? HintField(nint hint, string field);

    [LibraryImport(Library, EntryPoint = "snd_device_name_hint", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int GetHints(int card, string kind, out nint* hints);

    [LibraryImport(Library, EntryPoint = "snd_device_name_free_hint")]
    private static partial int FreeHints(nint* hints);

    [LibraryImport(Library, EntryPoint = "snd_strerror")]
    private static partial nint ErrorText(int error);

    [LibraryImport(Library, EntryPoint = "snd_lib_error_set_handler")]
    private static partial int SetErrorHandler(delegate* unmanaged<void> handler);

    [UnmanagedCallersOnly]
    private static void IgnoreError()
    {
    }
}
