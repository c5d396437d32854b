namespace Cascade.Host.Recordings;

/// <summary>Every output's channel values, frame after frame, with no header.</summary>
internal static class RawRecording
{
    public static void Write(RecordingJob job, Stream file)
    {
        foreach (TimeSpan time in job.Times(job.Rate))
            file.Write(job.Renderer.ValuesAt(time));
    }
}
