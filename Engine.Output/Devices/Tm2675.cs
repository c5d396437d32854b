using System.Device.I2c;
using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Outputs.Chips;
using Cascade.Outputs.I2c.Tm2675;

namespace Cascade.Outputs.Devices;

/// <summary>
/// Titan Micro's TM2675: a matrix of 9 SW rows by 16 CS columns, on an I2C bus of at most 1 MHz. Its pixels count row by row. Changing a
/// property tells the chip at once, may throw an <see cref="OutputException"/>, and starts the breathing patterns anew.
/// </summary>
public sealed class Tm2675 : I2cLedDevice
{
    /// <summary>The chip's only address.</summary>
    public const int I2cAddress = Tm2675Link.Address;

    private static readonly Tm2675Settings Defaults =
        new(Tm2675Settings.GccFor(20)!.Value, PullResistor.Kilohms32, PullResistor.Kilohms32, [], new byte[Tm2675Matrix.Leds]);

    private readonly ChannelOrder order;
    private readonly ChannelMap map;
    private readonly byte[] arranged = new byte[Tm2675Matrix.Leds];
    private Tm2675Settings settings = Defaults;

    /// <summary>Takes the device over, and resets the chip.</summary>
    /// <param name="device">The chip, at <see cref="I2cAddress"/>.</param>
    /// <param name="order">A letter for each channel of a pixel. By default each LED is a pixel, 16 by 9.</param>
    /// <param name="coloursOn">Where the letters of a pixel lie, if it has several.</param>
    /// <exception cref="OutputException">The chip does not answer.</exception>
    public Tm2675(I2cDevice device, string order = "w", ColourAxis coloursOn = ColourAxis.Rows)
        : this(device, ArgumentGuards.Order(order), ArgumentGuards.Defined(coloursOn))
    {
    }

    private Tm2675(I2cDevice device, ChannelOrder order, ColourAxis coloursOn)
        : base(device, LayoutOf(order, coloursOn), chip => new Tm2675Driver(chip, Defaults))
    {
        this.order = order;
        map = new(Tm2675Matrix.Channels(coloursOn, order.Channels));
        Width = Tm2675Matrix.Width(coloursOn, order.Channels);
    }

    /// <summary>The pixels in a row.</summary>
    public int Width { get; }

    /// <summary>The rows of pixels.</summary>
    public int Height => Pixels / Width;

    /// <summary>The current of an LED while its row is on: 2.6 to 42.2 mA, in steps of 0.155. The default is the step nearest 20.</summary>
    public double Milliamps
    {
        get => settings.Milliamps;
        set => Change(old => old with
        {
            Gcc = Tm2675Settings.GccFor(value)
                ?? throw new ArgumentOutOfRangeException(nameof(value), value, "The chip has 2.6 to 42.2 mA."),
        });
    }

    /// <summary>The resistor from each SW row to the supply. The default is 32 kΩ.</summary>
    public PullResistor PullUp { get => settings.PullUp; set => Change(old => old with { PullUp = ArgumentGuards.Defined(value) }); }

    /// <summary>The resistor from each CS column to ground. The default is 32 kΩ.</summary>
    public PullResistor PullDown { get => settings.PullDown; set => Change(old => old with { PullDown = ArgumentGuards.Defined(value) }); }

    /// <summary>
    /// Has the chip fade some pixels by itself, whatever is written to them. All its patterns start anew, and
    /// <see cref="LedDevice.Clear"/> suspends them until the next write.
    /// </summary>
    /// <param name="pattern">The fade.</param>
    /// <param name="pixels">The pixels, from 0. They leave any pattern that they followed.</param>
    /// <exception cref="InvalidOperationException">Other pixels follow three other patterns, and the chip has no more.</exception>
    /// <exception cref="OutputException">The chip does not answer.</exception>
    public void Breathe(BreathingPattern pattern, params IEnumerable<int> pixels)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        ArgumentNullException.ThrowIfNull(pixels);
        HashSet<int> channels = [.. pixels.SelectMany(pixel => pixel >= 0 && pixel < Pixels
            ? ChannelsOf(pixel)
            : throw new ArgumentOutOfRangeException(nameof(pixels), pixel, $"The pixels are 0 to {Pixels - 1}."))];
        Change(old => WithPatterns(old, channel => channels.Contains(channel) ? pattern : old.PatternOf(channel)), lights: true);
    }

    /// <summary>Has every pixel show what is written to it again.</summary>
    /// <exception cref="OutputException">The chip does not answer.</exception>
    public void StopBreathing() => Change(old => WithPatterns(old, _ => null));

    /// <summary>
    /// Runs the chip's test for open and shorted LEDs, which glow faintly meanwhile, and puts the picture back. A place where no LED is
    /// fitted counts as open.
    /// </summary>
    /// <exception cref="OutputException">The chip does not answer.</exception>
    public IReadOnlyList<LedFault> TestLeds()
    {
        var pixelOf = Enumerable.Range(0, Pixels).SelectMany(ChannelsOf, (pixel, channel) => (channel, pixel)).ToDictionary();
        lock (Gate)
        {
            return [.. from fault in Test([.. pixelOf.Keys])
                       let pins = Tm2675Matrix.PinsOf(fault.Channel)
                       select new LedFault { Kind = fault.Kind, Pixel = pixelOf[fault.Channel], Sw = pins.Sw, Cs = pins.Cs }];
        }
    }

    private protected override void Send(ReadOnlySpan<byte> channels) => base.Send(map.Arrange(channels, arranged));

    private static DevicePixels LayoutOf(ChannelOrder order, ColourAxis coloursOn) =>
        DevicePixels.Filling(Tm2675Matrix.Channels(coloursOn, order.Channels).Length, order.Letters);

    private static Tm2675Settings WithPatterns(Tm2675Settings old, Func<int, BreathingPattern?> patternOf)
    {
        BreathingPattern?[] ofLeds = [.. Enumerable.Range(0, Tm2675Matrix.Leds).Select(patternOf)];
        BreathingPattern[] patterns = [.. ofLeds.OfType<BreathingPattern>().Distinct()];
        return patterns.Length <= Tm2675Settings.MaxPatterns
            ? new(old.Gcc, old.PullUp, old.PullDown, patterns, [.. ofLeds.Select(pattern => (byte)(Array.IndexOf(patterns, pattern) + 1))])
            : throw new InvalidOperationException($"A TM2675 runs {Tm2675Settings.MaxPatterns} different patterns at most.");
    }

    private IEnumerable<int> ChannelsOf(int pixel) =>
        from letter in order.Letters.Index() where letter.Item != '-' select map[(pixel * order.Channels) + letter.Index];

    private void Change(Func<Tm2675Settings, Tm2675Settings> change, bool lights = false)
    {
        lock (Gate)
        {
            Tm2675Settings next = change(settings);
            Replace(new Tm2675Driver(Connection, next));
            settings = next;
            if (IsLit || lights)
                ShowFrame();
        }
    }
}
