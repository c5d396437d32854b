using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Sequences;

namespace Cascade.Host.Recordings;

/// <summary>The display values of every fixture, in the order in which a <c>sequence</c> layer on the same rig reads them.</summary>
internal static class FseqRecording
{
    public static void Write(RecordingJob job, Stream file)
    {
        int step = (int)Math.Clamp(Math.Round(1000 / job.Rate.PerSecond, MidpointRounding.AwayFromZero), 1, FseqWriter.LongestStep);
        var rate = new FrameRate(1000.0 / step);
        long frames = rate.FramesIn(job.Length);
        if (frames > uint.MaxValue)
            throw new BadInputException($"a sequence holds at most {uint.MaxValue:N0} frames; write a shorter --for");
        if (rate != job.Rate)
            job.Note($"a sequence's frames last whole milliseconds, so this one has {rate.PerSecond:0.##} a second, of {step} ms each");

        Rig rig = job.Show.Rig;
        var outputs = rig.Outputs.ToDictionary(output => output.Name);
        FixturePatch[] patches = ChannelLayout.Of(rig.Everything.Fixtures, order: null);
        Output[] parts =
            [.. rig.Everything.Fixtures.Zip(patches, (fixture, patch) => Uncorrected(fixture, patch, outputs[fixture.Output]))];
        ColourConverter[] stages = [.. parts.Select(part => new ColourConverter(part))];
        byte[] levels = new byte[patches.Max(patch => patch.End)], values = new byte[parts.Max(part => part.Map.Values)];
        using var writer = new FseqWriter(file, levels.Length, (uint)frames, step);
        foreach (TimeSpan time in job.Times(rate))
        {
            Frame frame = job.UndimmedFrameAt(time);
            for (int i = 0; i < parts.Length; i++)
            {
                stages[i].Convert(frame, parts[i].FrameStart, values.AsSpan(0, parts[i].Map.Values));
                for (int value = 0; value < parts[i].Map.Values; value++)
                    levels[patches[i].ChannelOf(value)] = values[value];
            }
            writer.Write(levels);
        }
    }

    // The fixture as an output with nothing set but gamma 1, so that a level is rounded exactly as it would be for a wire.
    private static Output Uncorrected(Fixture fixture, FixturePatch patch, Output output)
    {
        ColourSettings plain = null!;
        OutputType type = output.Type with { DefaultGamma = "1", DefaultOrder = patch.Order };
        SectionReader.Describe(blank => plain = ColourSettings.Read(blank, type));
        return output.Alone(fixture, plain);
    }
}
