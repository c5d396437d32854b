using Cascade.Core;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Sequences;

namespace Cascade.Host.Recordings;

/// <summary>An FSEQ file, of display values or of the outputs' own channels.</summary>
internal static class FseqRecording
{
    /// <summary>The display values of every fixture, on the channels where a <c>sequence</c> layer on the same rig reads them.</summary>
    public static void WriteDisplayValues(RecordingJob job, Stream file)
    {
        Rig rig = job.Show.Rig;
        var outputs = rig.Outputs.ToDictionary(output => output.Name);
        FixturePatch[] patches = ChannelLayout.Of(rig.Everything.Fixtures, order: null);
        Output[] parts =
            [.. rig.Everything.Fixtures.Zip(patches, (fixture, patch) => Uncorrected(fixture, patch, outputs[fixture.Output]))];
        ColourConverter[] converters = [.. parts.Select(part => new ColourConverter(part))];
        byte[] values = new byte[parts.Max(part => part.Map.Values)];
        if (rig.Outputs.FirstOrDefault(HasMoreChannels) is { } wider)
            job.Note($"{Spelling.Quote(wider.Name)} has more channels than this sequence holds for it; --output-channels writes them all");

        Write(job, file, patches.Max(patch => patch.End), (time, levels) =>
        {
            Frame frame = job.UndimmedFrameAt(time);
            for (int i = 0; i < parts.Length; i++)
            {
                converters[i].Convert(frame, parts[i].FrameStart, values.AsSpan(0, parts[i].Map.Values));
                for (int value = 0; value < parts[i].Map.Values; value++)
                    levels[patches[i].ChannelOf(value)] = values[value];
            }
        });
    }

    /// <summary>What a <c>.raw</c> file holds: each output at its <c>sequence-channel</c>, else after the last that has none.</summary>
    public static void WriteOutputChannels(RecordingJob job, Stream file)
    {
        List<ChannelRange> ranges = [];
        int next = 0;
        foreach (Output output in job.Show.Rig.Outputs)
        {
            int? stated = output.Fixtures[0].SequenceChannel;
            ranges.Add(new(stated ?? next, output.Map.Values));
            next = stated is null ? ranges[^1].End : next;
        }

        Write(job, file, ranges.Max(range => range.End), (time, levels) =>
        {
            ReadOnlySpan<byte> values = job.Renderer.ValuesAt(time);
            foreach (var (first, count) in ranges)
            {
                values[..count].CopyTo(levels.AsSpan(first));
                values = values[count..];
            }
        });
    }

    private static void Write(RecordingJob job, Stream file, int channels, Action<TimeSpan, byte[]> render)
    {
        int step = (int)Math.Clamp(Math.Round(1000 / job.Rate.PerSecond, MidpointRounding.AwayFromZero), 1, FseqWriter.LongestStep);
        var rate = new FrameRate(1000.0 / step);
        long frames = rate.FramesIn(job.Length);
        if (frames > uint.MaxValue)
            throw new BadInputException($"a sequence holds at most {uint.MaxValue:N0} frames; write a shorter --for");
        if (channels > Limits.SequenceChannels)
            throw new BadInputException($"a sequence holds at most {Limits.SequenceChannels:N0} channels; render fewer outputs");
        if (rate != job.Rate)
            job.Note($"a sequence's frames last whole milliseconds, so this one has {rate.PerSecond:0.##} a second, of {step} ms each");

        byte[] levels = new byte[channels];
        using var writer = new FseqWriter(file, channels, (uint)frames, step);
        foreach (TimeSpan time in job.Times(rate))
        {
            render(time, levels);
            writer.Write(levels);
        }
    }

    private static bool HasMoreChannels(Output output) => output.Fixtures.Any(fixture =>
        fixture is not { Patch: not null, SequenceChannel: not null } && output.OrderOf(fixture).Channels > 3);

    // The fixture as an output with nothing set but gamma 1, so that a level is rounded exactly as it would be for a wire.
    private static Output Uncorrected(Fixture fixture, FixturePatch patch, Output output)
    {
        ColourSettings plain = null!;
        OutputType type = output.Type with { DefaultGamma = "1", DefaultOrder = patch.Order };
        SectionReader.Describe(blank => plain = ColourSettings.Read(blank, type));
        return output.Alone(fixture, plain);
    }
}
