using System.Diagnostics;
using Cascade.Core.Frames;
using Cascade.Core.Shows;

namespace Cascade.Host.Recordings;

/// <summary>The stretch of a show that is being recorded.</summary>
internal sealed class RecordingJob(Show show, OfflineRenderer renderer, HostEnvironment environment) : IDisposable
{
    private static readonly TimeSpan EndlessLength = TimeSpan.FromSeconds(10);

    public Show Show => show;

    public OfflineRenderer Renderer => renderer;

    /// <summary>How long what is rendered takes to play once, if it has a length.</summary>
    public required TimeSpan? OwnLength { get; init; }

    public required TimeSpan From { get; init; }

    public required TimeSpan? StatedLength { get; init; }

    public required FrameRate Rate { get; init; }

    /// <summary>The longer side of a picture, in its pixels.</summary>
    public required int PictureSize { get; init; }

    public TimeSpan Length => StatedLength ?? (OwnLength > From ? OwnLength.Value - From : EndlessLength);

    public void Note(string message) => environment.Error.WriteLine(message);

    public void ThrowIfStopped() => environment.Stop.ThrowIfCancellationRequested();

    /// <summary>For a recording that a show can play back, since that show applies its own brightness.</summary>
    public Frame UndimmedFrameAt(TimeSpan time)
    {
        Frame frame = Renderer.FrameAt(time);
        frame.Brightness = 1;
        frame.ClearDimming();
        return frame;
    }

    /// <summary>The time of each frame. It shows progress once the work has taken a second, and throws when asked to stop.</summary>
    public IEnumerable<TimeSpan> Times(FrameRate rate)
    {
        long frames = rate.FramesIn(Length), began = Stopwatch.GetTimestamp();
        TimeSpan nextReport = TimeSpan.FromSeconds(1), interval = TimeSpan.FromSeconds(environment.ErrorIsTerminal ? 0.2 : 10);
        bool lineIsOpen = false;
        try
        {
            for (long frame = 0; frame < frames; frame++)
            {
                ThrowIfStopped();
                if (Stopwatch.GetElapsedTime(began) is var spent && spent >= nextReport && frame > 0)
                {
                    double secondsLeft = spent.TotalSeconds * (frames - frame) / frame;
                    string progress = $"frame {frame} of {frames} ({100 * frame / frames}%), about {secondsLeft:0} s to go";
                    lineIsOpen = environment.ErrorIsTerminal;
                    environment.Error.Write(lineIsOpen ? $"\r{progress}\e[K" : progress + Environment.NewLine);
                    nextReport = spent + interval;
                }
                yield return From + rate.TimeOf(frame);
            }
        }
        finally
        {
            if (lineIsOpen)
                environment.Error.Write("\r\e[K");
        }
    }

    public void Dispose() => Renderer.Dispose();
}
