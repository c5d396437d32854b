using System.CommandLine;
using Cascade.Core;
using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
using Cascade.Core.Variables;
using Cascade.Host.Recordings;
using NodaTime;

namespace Cascade.Host.Commands;

internal sealed class RenderCommand : CliCommand
{
    private static readonly Dictionary<string, Action<RecordingJob, Stream>> Formats = new(Spelling.Comparer)
    {
        [".gif"] = GifRecording.Write,
        [".png"] = PngRecording.Write,
        [".mp4"] = Mp4Recording.Write,
        [".fseq"] = FseqRecording.WriteDisplayValues,
        [".raw"] = RawRecording.Write,
    };

    private readonly Argument<string> file = ShowArgument();
    private readonly Option<string> destination =
        new("--out") { Description = $"The file to write: {string.Join(", ", Formats.Keys)}.", HelpName = "file", Required = true };
    private readonly Option<string?> play = PlayOption();
    private readonly Option<bool> takeover = new("--takeover") { Description = "Play it across the zones too, as one picture." };
    private readonly Option<LocalDateTime?> at = ValueOption("--at", "date-time", DateText.ParseWithTime,
        "Render what a run would show from this local time on, schedules and clocks included, as in 2027-12-24T18:00.");
    private readonly Option<TimeSpan?> from = TimeOption("--from", "The show time of the first frame. Default: 0s.");
    private readonly Option<TimeSpan?> length =
        TimeOption("--for", "How much to render. Default: once through, else 10s; for a .png, one frame.");
    private readonly Option<double?> fps = ValueOption("--fps", "rate",
        text => ScalarParsers.InRange(Quantities.Number(text, Limits.Fps), ShowReader.LowestFps, Limits.Fps),
        "Frames a second, in place of the show's.");
    private readonly Option<int?> width = ValueOption("--width", "pixels",
        text => (int)ScalarParsers.InRange(Quantities.Integer(text), 16, 4096),
        "The most that a picture may be wide or high. Default: 640.");
    private readonly Option<string[]> set =
        new("--set") { Description = "Give a variable a value, as in --set guest=Ada. It may be repeated.", HelpName = "name=value" };
    private readonly Option<bool> outputChannels = new("--output-channels")
    {
        Description = "For a .fseq: write what the outputs are sent, in their own order and gamma, in place of display values.",
    };

    public RenderCommand()
        : base("render", "Renders a show to a file, without hardware.") =>
        Takes(file, destination, play, takeover, at, from, length, fps, width, set, outputChannels);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        string path = line.GetRequiredValue(destination);
        var write = Formats.GetValueOrDefault(Path.GetExtension(path))
            ?? throw new BadInputException($"the ending of {path} picks its format; use one of {string.Join(", ", Formats.Keys)}");
        if (line.GetValue(outputChannels))
        {
            write = write == FseqRecording.WriteDisplayValues
                ? FseqRecording.WriteOutputChannels
                : throw new BadInputException("--output-channels is for a .fseq; remove it, or name such a file with --out");
        }
        if (line.GetValue(length) == TimeSpan.Zero)
            throw new BadInputException("--for 0s holds no frame; write a longer time");
        try
        {
            Render(line, environment, job => AtomicFile.Write(path, stream => write(job, stream)));
        }
        catch (OperationCanceledException)
        {
            environment.Error.WriteLine($"stopped, so {path} was not written");
        }
        return ExitStatus.Done;
    }

    private void Render(ParseResult line, HostEnvironment environment, Action<RecordingJob> record)
    {
        using Show show = LoadToPlay(line.GetRequiredValue(file), environment);
        VariableSnapshot variables = VariablesOf(show, line.GetValue(set) ?? []);
        var (source, ownLength) = SourceOf(show, line);
        Instant start = line.GetValue(at) is { } local
            ? show.Location.InstantOf(local)
            : environment.Clock.WallTime;
        var renderer = new OfflineRenderer(show, source) { StartsAt = start, Variables = variables };
        using var job = new RecordingJob(show, renderer, environment)
        {
            OwnLength = ownLength,
            From = line.GetValue(from) ?? TimeSpan.Zero,
            StatedLength = line.GetValue(length),
            Rate = line.GetValue(fps) is { } rate ? new FrameRate(rate) : show.Rate,
            PictureSize = line.GetValue(width) ?? 640,
        };
        record(job);
    }

    private static VariableSnapshot VariablesOf(Show show, string[] assignments)
    {
        var snapshot = new VariableSnapshot(show.Variables);
        foreach (var (variable, value) in show.Variables.Parse(assignments.Select(Split)))
            snapshot[variable] = value;
        return snapshot;

        static KeyValuePair<string, string> Split(string assignment) => assignment.Split('=', 2) is [var name, var value]
            ? new(name.Trim(), value)
            : throw new BadInputException($"--set {Spelling.Quote(assignment)} gives no value; write it like --set guest=Ada");
    }

    private (IFrameSource Source, TimeSpan? Length) SourceOf(Show show, ParseResult line)
    {
        string? name = line.GetValue(play);
        Programme programme = show.Choose(name);
        if (line.GetValue(takeover))
            return (new ProgrammeFrames(show, programme, threads: null), programme.Length);
        IEnumerable<Programme> played = show.Zones.Select(zone => zone.Default).Append(name is null ? show.TopLevel.Default : programme);
        TimeSpan? longest = played.Max(each => each.Length);
        if (line.GetValue(at) is null)
            return (OfflinePlayback.WithoutSchedules(show, programme), longest);
        bool isScheduled = (name is null && show.Schedule is not null) || show.Zones.Any(zone => zone.Schedule is not null);
        return (new OfflinePlayback(show, new(name)), isScheduled ? null : longest);
    }
}
