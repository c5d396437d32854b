using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Variables;
using Cascade.Outputs.Pins;

namespace Cascade.Host.Sensors;

/// <summary>A BH1750 light sensor, and the brightness that goes with each level of light, darkest first.</summary>
internal sealed record LightSensor(I2cNode Node, int Address, (double Lux, double Brightness)[] Curve, TimeSpan Smoothing, string? Zone)
{
    private static readonly ValueParser<int> Addresses = ScalarParsers.Choice("address", ("0x23", 0x23), ("0x5c", 0x5C));

    private static readonly ValueParser<double> Illuminance = ScalarParsers.Number(0, 100_000, "lx");

    private static readonly ValueParser<(double, double)[]> Curves =
        NestedParsers.Named(ScalarParsers.Fraction.WithPlace()).Then(ReadCurve);

    /// <summary>The most that it ever asks for, and so what it asks for when it has failed.</summary>
    public double Brightest { get; } = Curve.Max(point => point.Brightness);

    /// <summary>The name of the number that it sets to the lux.</summary>
    public string? Variable { get; init; }

    public static NameTable<LightSensor>? ReadAll(SectionReader show)
    {
        ValueParser<string> zone = ZoneReader.NameParser(show.Mapping);
        var variables = new VariableKeys(show.Mapping);
        var parser = NestedParsers.Named(NestedParsers.Section(section => Read(section, zone, variables)));
        NameTable<LightSensor>? sensors = show.Optional("sensors", parser, "Light sensors, by name.")?.Value;
        foreach (var (name, sensor) in sensors?.Valid ?? [])
        {
            ShowPins.Of(show.Context).Claim(new BusClaim(PinOwner.Sensor(name.Text), "bus", name.Place, sensor.Node));
            // Neither of its addresses is one that an output or a multiplexer can have.
            show.Context.Claims.Claim($"address 0x{sensor.Address:x2} on {sensor.Node.Path}", $"the sensor {Spelling.Quote(name.Text)}",
                name.Place, "give one of them the other address, by its ADDR pin");
        }
        return sensors;
    }

    /// <summary>Points are joined on a logarithmic scale of light, which is how the eye takes it.</summary>
    public double BrightnessAt(double lux)
    {
        int above = 0;
        while (above < Curve.Length && Curve[above].Lux <= lux)
            above++;
        if (above == 0 || above == Curve.Length)
            return Curve[Math.Max(above - 1, 0)].Brightness;
        var (low, high) = (Curve[above - 1], Curve[above]);
        return double.Lerp(low.Brightness, high.Brightness, Math.Log((lux + 1) / (low.Lux + 1)) / Math.Log((high.Lux + 1) / (low.Lux + 1)));
    }

    private static LightSensor? Read(SectionReader section, ValueParser<string> zoneName, VariableKeys variables)
    {
        section.Required("chip", ScalarParsers.Choice("sensor", ("bh1750", 0)), "The kind of sensor.");
        var node = section.Required("device", I2cNode.Parser, "The I2C bus, as in /dev/i2c-1.");
        int address = section.Get("address", Addresses, "0x23", "0x23, or 0x5c with the ADDR pin high.");
        var curve = section.Get("brightness", Curves, "{5: 30%, 1000: 100%}", "The brightness at some levels of light, in lux.");
        TimeSpan smoothing = section.Get("smoothing", ScalarParsers.Time, "10s",
            "How long the lights take to follow about two thirds of a change.");
        var zone = section.Optional("zone", zoneName, "The zone that it dims. Default: everything.");
        var variable = section.Optional("variable", variables.Number,
            "A number that it sets to the lux. It then dims only if it also has 'brightness' or 'zone'.");
        if (variable is { Value.Max: <= 1 })
            section.Diagnostics.Warn(variable.Place, "this variable stops at 1 lux or less, which is night; give it a 'max' such as 1000");
        if (variable is not null && !section.Has("brightness") && !section.Has("zone"))
            curve = [(0, 1)];
        return node is null || !section.IsValid
            ? null
            : new(node.Value, address, curve, smoothing, zone?.Value) { Variable = variable?.Value.Name };
    }

    private static (double, double)[] ReadCurve(NameTable<Located<double>> named)
    {
        var points = named.Entries.Select(point => (Lux: point.Name.Read(Illuminance), Brightness: point.Value)).ToArray();
        if (points.Any(point => point.Lux is null || point.Brightness is null))
            throw BadInputException.AlreadyReported();
        return points.Length >= 2 && points.DistinctBy(point => point.Lux!.Value).Count() == points.Length
            ? [.. points.Select(point => (point.Lux!.Value, point.Brightness!.Value)).Order()]
            : throw new BadInputException("a sensor needs two or more different levels of light; write them like {5: 30%, 1000: 100%}");
    }
}
