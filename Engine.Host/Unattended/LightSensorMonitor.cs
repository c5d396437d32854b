using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Unattended;

/// <summary>
/// Turns what the show's light sensors see into <see cref="Dimmer.Ambient"/>, smoothly. Without hardware they see
/// <see cref="SimulatedLux"/>.
/// </summary>
internal sealed class LightSensorMonitor(Player player, IHardware? hardware) : IPolled, IDisposable
{
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(20), Idle = TimeSpan.FromMilliseconds(250);

    private Show? show;
    private SensorState[] eyes = [];
    private TimeSpan? attended;

    public string Subject => "sensors";

    public double SimulatedLux { get; set; } = 1024;

    public TimeSpan Poll(TimeSpan now)
    {
        if (show != player.Show)
            Follow(player.Show, now);
        TimeSpan elapsed = now - (attended ?? now);
        attended = now;
        double ambient = 1;
        foreach (SensorState eye in eyes)
            ambient *= eye.Adapt(eye.Meter is null ? SimulatedLux : eye.Meter.LuxAt(now), elapsed, now);
        player.TopLevel.Dimmer.Ambient = (float)ambient;
        return eyes.Length > 0 ? Step : Idle;
    }

    public void Dispose() => Array.ForEach(eyes, eye => eye.Meter?.Dispose());

    // A chip that is wired as before stays open and keeps its level, so that an edit does not show.
    private void Follow(Show edited, TimeSpan now)
    {
        (SensorState[] before, show) = (eyes, edited);
        eyes =
        [
            .. from named in edited.Extensions.Find<NameTable<LightSensor>>()?.Valid ?? []
               select Array.Find(before, old => old.TakeOn(named.Name.Text, named.Value)) ?? Open(named.Name.Text, named.Value, now),
        ];
        foreach (SensorState gone in before.Except(eyes))
            gone.Meter?.Dispose();
    }

    private SensorState Open(string name, LightSensor sensor, TimeSpan now) => new(name, sensor, now)
    {
        Meter = hardware is null ? null : new($"sensor {Spelling.Quote(name)}", sensor.Node.Bus, sensor.Address, hardware, player.Notices),
    };

    private sealed class SensorState(string name, LightSensor sensor, TimeSpan opened)
    {
        private double level = 1;

        public Bh1750Reader? Meter { get; init; }

        public bool TakeOn(string editedName, LightSensor edited)
        {
            bool same = (editedName, edited.Node, edited.Address) == (name, sensor.Node, sensor.Address);
            sensor = same ? edited : sensor;
            return same;
        }

        public double Adapt(double? lux, TimeSpan elapsed, TimeSpan now)
        {
            double wanted = lux is { } known ? sensor.BrightnessAt(known) : sensor.Brightest;
            // At first it adapts faster, so that a start at night does not glare for long.
            double seconds = Math.Min(sensor.Smoothing.TotalSeconds, Step.TotalSeconds + ((now - opened).TotalSeconds / 4));
            return level = seconds > 0 ? double.Lerp(wanted, level, Math.Exp(-elapsed.TotalSeconds / seconds)) : wanted;
        }
    }
}
