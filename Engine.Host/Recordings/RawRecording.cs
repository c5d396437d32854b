namespace Cascade.Host.Recordings;

/// <summary>Every output's channel values, frame after frame, with no header.</summary>
internal static class RawRecording
{
    public static void Write(Take take, Stream file)
    {
        foreach (TimeSpan time in take.Times(take.Rate))
            file.Write(take.Renderer.ValuesAt(time));
    }
}
