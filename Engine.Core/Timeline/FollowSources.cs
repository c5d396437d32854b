using Cascade.Core.Reading;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Variables;

namespace Cascade.Core.Timeline;

/// <summary>What a parameter can follow, and a shader can read, by name. A variable hides a signal of the sound.</summary>
internal sealed class FollowSources(VariableTable variables)
{
    private static readonly Dictionary<string, SoundSignal> SoundSignals =
        Enum.GetValues<SoundSignal>().ToDictionary(Spelling.Of, Spelling.Comparer);

    public VariableTable Variables => variables;

    public IEnumerable<string> Names => variables.Names.Union(SoundSignals.Keys, Spelling.Comparer);

    public NumberInput? FindNumber(string name) => variables.Find(name) switch
    {
        NumberVariable number => new VariableInput(number),
        null when SoundSignals.TryGetValue(name, out SoundSignal signal) => new SoundSignalInput(signal),
        _ => null,
    };

    public ColourVariable? FindColour(string name) => variables.Find(name) as ColourVariable;
}
