using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Cascade.Effects.Fields;

/// <summary>Something that happens again and again in many places, each at its own pace and with a new random key every time.</summary>
internal readonly struct RandomEvents
{
    // Each place has a whole number of events in a cycle, so that cycles join without a seam.
    private const int Fewest = 4, Choices = 4;

    private readonly int cycle;
    private readonly float phase;

    /// <summary><paramref name="period"/> is the usual number of seconds from one event to the next.</summary>
    public RandomEvents(IntegratedRate motion, double period)
    {
        var now = motion.Cycle(period * (Fewest + ((Choices - 1) / 2.0)));
        cycle = now.Number;
        phase = now.Phase;
    }

    /// <summary>A place's present event: its random key, and its age from 0 to 1. A lag, in events, makes it travel.</summary>
    [MethodImpl(AggressiveInlining)]
    public (Ints Key, Floats Age) At(Ints place, Floats lag = default)
    {
        Ints pace = (place & new Ints(Choices - 1)) + new Ints(Fewest);
        Floats events = MulAdd(ToFloats(pace), All(phase), Hash.Unit(place)) - lag, whole = Floor(events);
        return (Hash.Of(place, (pace * cycle) + ToInts(whole)), events - whole);
    }
}
