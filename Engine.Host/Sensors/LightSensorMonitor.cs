using Cascade.Core.Playback;
using Cascade.Core.Playback.Zones;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Polling;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Sensors;

/// <summary>
/// Turns what the show's light sensors see into each zone's <see cref="Dimmer.Ambient"/>, smoothly. Without hardware they
/// see <see cref="SimulatedLux"/>.
/// </summary>
internal sealed class LightSensorMonitor(Player player, IHardware? hardware) : IPolled, IDisposable
{
    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(20), Idle = TimeSpan.FromMilliseconds(250);

    private Show? show;
    private SensorState[] states = [];
    private TimeSpan? polledAt;

    public string Subject => "sensors";

    public double SimulatedLux { get; set; } = 1024;

    public TimeSpan Poll(TimeSpan now)
    {
        if (show != player.Show)
            Follow(player.Show, now);
        TimeSpan elapsed = now - (polledAt ?? now);
        polledAt = now;
        foreach (SensorState state in states)
        {
            state.Follow(state.Reader is null ? SimulatedLux : state.Reader.LuxAt(now), elapsed, now);
            if (state is { Variable: { } variable, Lux: { } lux })
                player.Variables.Feed(variable, lux);
        }
        Dim(player.TopLevel);
        IReadOnlyList<IZoneControl> zones = player.Zones;
        for (int i = 0; i < zones.Count; i++)
            Dim(zones[i]);
        return states.Length > 0 ? Step : Idle;
    }

    public void Dispose() => Array.ForEach(states, state => state.Reader?.Dispose());

    private void Dim(IZoneControl zone)
    {
        double ambient = 1;
        foreach (SensorState state in states)
            ambient *= state.Zone == zone.Zone.Name ? state.Level : 1;
        zone.Dimmer.Ambient = (float)ambient;
    }

    // A chip that is wired as before stays open and keeps its level, so that an edit does not show.
    private void Follow(Show edited, TimeSpan now)
    {
        SensorState[] before = states;
        show = edited;
        states =
        [
            .. from named in edited.Extensions.Find<NameTable<LightSensor>>()?.Valid ?? []
               select Array.Find(before, old => old.TryAdopt(named.Name.Text, named.Value)) ?? Open(named.Name.Text, named.Value, now),
        ];
        foreach (SensorState gone in before.Except(states))
            gone.Reader?.Dispose();
    }

    private SensorState Open(string name, LightSensor sensor, TimeSpan now) => new(name, sensor, now)
    {
        Reader = hardware is null ? null : new($"sensor {Spelling.Quote(name)}", sensor.Node.Bus, sensor.Address, hardware, player.Notices),
    };

    private sealed class SensorState(string name, LightSensor sensor, TimeSpan opened)
    {
        public double Level { get; private set; } = 1;

        /// <summary>Smoothed; null until the first reading. While the sensor has failed, the last.</summary>
        public double? Lux { get; private set; }

        public string? Variable => sensor.Variable;

        public string? Zone => sensor.Zone;

        public Bh1750Reader? Reader { get; init; }

        public bool TryAdopt(string editedName, LightSensor edited)
        {
            bool same = (editedName, edited.Node, edited.Address) == (name, sensor.Node, sensor.Address);
            sensor = same ? edited : sensor;
            return same;
        }

        // Exponential smoothing.
        public void Follow(double? lux, TimeSpan elapsed, TimeSpan now)
        {
            double wanted = lux is { } known ? sensor.BrightnessAt(known) : sensor.Brightest;
            // At first it adapts faster, so that a start at night does not glare for long.
            double seconds = Math.Min(sensor.Smoothing.TotalSeconds, Step.TotalSeconds + ((now - opened).TotalSeconds / 4));
            double kept = seconds > 0 ? Math.Exp(-elapsed.TotalSeconds / seconds) : 0;
            Level = double.Lerp(wanted, Level, kept);
            if (lux is { } reading)
                Lux = double.Lerp(reading, Lux ?? reading, kept);
        }
    }
}
