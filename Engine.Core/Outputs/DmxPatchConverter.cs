using System.Buffers;
using System.Buffers.Binary;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs.Levels;

namespace Cascade.Core.Outputs;

/// <summary>Converts an output of DMX fixtures: each in its own order and depth, and to its own address. Other channels are 0.</summary>
internal sealed class DmxPatchConverter(Output output, double refreshRate)
    : OutputConverter(Dither.PeriodFor(output.Colour.Dither, refreshRate))
{
    private readonly FixtureConverter[] fixtures =
        [.. output.Fixtures.Select(fixture => FixtureConverter.For(fixture, output, refreshRate))];
    private readonly byte[] pixelBytes = new byte[output.Fixtures.Max(fixture => fixture.Patch!.PixelBytes)];

    /// <summary>What DMX fixtures draw is not known, so they are on no supply.</summary>
    public override void Convert(Frame frame, int start, Span<byte> values, CurrentLimit supply)
    {
        values[..output.Map.Channels].Clear();
        IsDithering = false;
        foreach (FixtureConverter converter in fixtures)
        {
            FixturePatch patch = converter.Fixture.Patch!;
            Span<byte> bytes = pixelBytes.AsSpan(0, patch.PixelBytes);
            IsDithering |= converter.Convert(frame, start + converter.Fixture.FirstPixel, bytes, Refresh);
            patch.Arrange(bytes, values);
        }
        Refresh++;
    }

    private abstract class FixtureConverter(Fixture fixture)
    {
        public Fixture Fixture => fixture;

        public static FixtureConverter For(Fixture fixture, Output output, double refreshRate)
        {
            Output alone = output.Alone(fixture, output.Colour with { Order = output.OrderOf(fixture) });
            return fixture.Patch!.BytesInValue == 1
                ? new EightBitConverter(fixture, new(alone, refreshRate))
                : new SixteenBitConverter(fixture, new(alone), DimPixelRounder.AreKept(alone, refreshRate));
        }

        /// <summary>Tells whether another refresh would give other bytes.</summary>
        public abstract bool Convert(Frame frame, int start, Span<byte> bytes, int refresh);
    }

    private sealed class EightBitConverter(Fixture fixture, ColourConverter converter) : FixtureConverter(fixture)
    {
        public override bool Convert(Frame frame, int start, Span<byte> bytes, int refresh)
        {
            converter.Refresh = refresh;
            converter.Convert(frame, start, bytes);
            return converter.IsDithering;
        }
    }

    /// <summary>Its steps are too fine to need dither.</summary>
    private sealed class SixteenBitConverter(Fixture fixture, LevelConverter levels, bool keepsDimPixels) : FixtureConverter(fixture)
    {
        private const int StepsInLevel = ushort.MaxValue / byte.MaxValue;

        private readonly DimPixelRounder? dimPixels = keepsDimPixels ? new(levels, StepsInLevel) : null;

        public override bool Convert(Frame frame, int start, Span<byte> bytes, int refresh)
        {
            float[] memory = ArrayPool<float>.Shared.Rent(2 * levels.BlockLength);
            for (int first = 0; first < Fixture.Count; first += LevelBlock.Capacity)
            {
                LevelBlock block = levels.BlockAt(first, memory);
                levels.Convert(frame, start, block);
                dimPixels?.Round(frame, start, block, gain: 1, memory.AsSpan(levels.BlockLength));
                Write(block, bytes[(first * levels.Split.PlaneOf.Length * sizeof(ushort))..]);
            }
            ArrayPool<float>.Shared.Return(memory);
            return false;
        }

        private void Write(LevelBlock block, Span<byte> bytes)
        {
            for (int pixel = 0; pixel < block.Count; pixel++)
            {
                foreach (int plane in levels.Split.PlaneOf)
                {
                    float level = plane < 0 ? 0 : block.Plane(plane)[pixel];
                    BinaryPrimitives.WriteUInt16BigEndian(bytes, ushort.CreateSaturating((level * StepsInLevel) + 0.5f));
                    bytes = bytes[sizeof(ushort)..];
                }
            }
        }
    }
}
