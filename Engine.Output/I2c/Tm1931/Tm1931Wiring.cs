using Cascade.Core.Outputs;
using Cascade.Core.Reading;
using Cascade.Outputs.I2c.Buses;

namespace Cascade.Outputs.I2c.Tm1931;

/// <summary>The keys of a TM1931 or a TM19316.</summary>
internal sealed class Tm1931Wiring(Tm1931Variant chip, I2cKeys keys, double ohms) : OutputWiring
{
    // The full current of a channel is this over Rext (formula 2 of the datasheet).
    private const double Millivolts = 76_050;
    private const double LeastOhms = 2000, MilliampsAtRest = 5.25;

    private static readonly ValueParser<double> Rext = ScalarParsers.Ohms.Then(ohms => ohms >= LeastOhms
        ? ohms
        : throw new BadInputException($"{Quantities.Format(ohms)} ohms would drive more than the chip's 38mA; fit and write 2k or more"));

    public override int? Capacity => chip.Channels;

    public static Tm1931Wiring? Read(SectionReader output, Tm1931Variant chip)
    {
        var keys = I2cKeys.Read(output);
        double ohms = output.Get("rext", Rext, "3.3k", "The resistor that sets the current of every channel: 2k or more.");
        return keys is null ? null : new(chip, keys, ohms);
    }

    public override OutputLink Complete(OutputPlan plan)
    {
        var route = new I2cRoute(Tm1931Variant.Address, keys.Mux);
        int duties = BurstPlanner.ClocksToChange(Enumerable.Range(0, plan.Map.Values).Select(value => plan.Map[value]), chip.Channels);
        int update = BurstPlanner.Clocks(BurstPlanner.Overhead + 1);
        var estimates = new I2cEstimates(keys.AddToBus(plan, route, I2cBusSpeed.FastMode), duties + update,
            new(PerStep: Millivolts / ohms / 256, MilliampsAtRest));
        return new Tm1931Link(chip, keys.Node, route, keys.ShutdownPin, new(estimates));
    }
}
