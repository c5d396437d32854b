using System.Buffers.Binary;
using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs.Levels;

namespace Cascade.Core.Outputs;

/// <summary>Converts an output of DMX fixtures: each in its own order and depth, and to its own address. Other channels are 0.</summary>
internal sealed class PatchConverter(Output output)
{
    private readonly FixtureConverter[] fixtures = [.. output.Fixtures.Select(fixture => FixtureConverter.For(fixture, output))];
    private readonly byte[] pixelBytes = new byte[output.Fixtures.Max(fixture => fixture.Patch!.PixelBytes)];

    /// <inheritdoc cref="ColourConverter.Convert"/>
    public void Convert(Frame frame, int start, Span<byte> channels, double refreshRate)
    {
        channels[..output.Map.Channels].Clear();
        foreach (FixtureConverter converter in fixtures)
        {
            FixturePatch patch = converter.Fixture.Patch!;
            Span<byte> bytes = pixelBytes.AsSpan(0, patch.PixelBytes);
            converter.Convert(frame, start + converter.Fixture.FirstPixel, bytes, refreshRate);
            patch.Arrange(bytes, channels);
        }
    }

    private abstract class FixtureConverter(Fixture fixture)
    {
        public Fixture Fixture => fixture;

        public static FixtureConverter For(Fixture fixture, Output output)
        {
            ColourSettings colour = output.Colour with { Order = output.OrderOf(fixture) };
            return fixture.Patch!.BytesInValue == 1
                ? new EightBitConverter(fixture, new(output.Alone(fixture, colour)))
                : new SixteenBitConverter(fixture, new(colour.Order, colour.Gamma, colour.WhitePoint));
        }

        public abstract void Convert(Frame frame, int start, Span<byte> bytes, double refreshRate);
    }

    private sealed class EightBitConverter(Fixture fixture, ColourConverter converter) : FixtureConverter(fixture)
    {
        public override void Convert(Frame frame, int start, Span<byte> bytes, double refreshRate)
        {
            converter.RefreshRate = refreshRate;
            converter.Convert(frame, start, bytes);
        }
    }

    /// <summary>Its steps are too fine to need dither.</summary>
    private sealed class SixteenBitConverter(Fixture fixture, LevelConverter converter) : FixtureConverter(fixture)
    {
        private const int Block = LevelConverter.Block;
        private const float StepsInLevel = ushort.MaxValue / byte.MaxValue;

        private readonly float[] levels = new float[converter.Uses.Length * Block];

        public override void Convert(Frame frame, int start, Span<byte> bytes, double refreshRate)
        {
            for (int pixel = 0; pixel < Fixture.Count; pixel++)
            {
                if (pixel % Block == 0)
                    converter.Mix(frame, start + pixel, Math.Min(Block, Fixture.Count - pixel), levels, 0);
                foreach (int plane in converter.PlaneOf)
                {
                    float level = plane < 0 ? 0 : levels[(plane * Block) + (pixel % Block)];
                    BinaryPrimitives.WriteUInt16BigEndian(bytes, ushort.CreateSaturating((level * StepsInLevel) + 0.5f));
                    bytes = bytes[sizeof(ushort)..];
                }
            }
        }
    }
}
