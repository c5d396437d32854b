using Cascade.Core.Reading;
using Cascade.Core.Threading;
using Cascade.Core.Variables;

namespace Cascade.Core.Playback;

/// <summary>Who gave a variable its value. Only what people set is saved.</summary>
internal enum VariableSource { ShowFile, Person, Sensor }

/// <summary>A variable, and the value that it has been given.</summary>
internal readonly record struct VariableState(Variable Variable, VariableValue Value, VariableSource Source)
{
    /// <summary>A desk's value, which hides the other for as long as the desk has a signal.</summary>
    public VariableValue? FromDesk { get; init; }

    /// <summary>The value that it has or is gliding to.</summary>
    public VariableValue Shown => FromDesk ?? Value;
}

/// <summary>
/// The values of a playing show's variables. Any thread may read and set them, under one short lock. The render thread takes a
/// snapshot for each frame, so several that are set together change in the same frame.
/// </summary>
internal sealed class LiveVariables(VariableTable table, TimeProvider clock)
{
    private readonly Lock gate = new();
    private Glide[] glides = [.. table.All.Select(Glide.Initial)];
    private VariableSnapshot snapshot = new(table);

    /// <summary>In the order of the file.</summary>
    public VariableState[] All
    {
        get
        {
            lock (gate)
                return Array.ConvertAll(glides, glide => glide.State);
        }
    }

    /// <summary>Its value in the show file, if an edit has just removed it.</summary>
    public VariableState StateOf(Variable variable)
    {
        lock (gate)
            return GlideOf(variable).State;
    }

    /// <summary>Sets all or none, from values written as in a show file.</summary>
    /// <exception cref="BadInputException">A name is unknown or a value invalid.</exception>
    public void Set(IEnumerable<KeyValuePair<string, string>> values)
    {
        lock (gate)
        {
            foreach (var (variable, value) in table.Parse(values))
                Change(GlideOf(variable).State with { Value = value, Source = VariableSource.Person });
        }
    }

    /// <summary>Sets a number from a sensor, kept within its limits. It does not allocate, and passes over a name that is gone.</summary>
    public void Feed(string name, double number)
    {
        lock (gate)
        {
            if (table.Find(name) is NumberVariable variable)
                Change(GlideOf(variable).State with { Value = variable.Clamp(new(number)), Source = VariableSource.Sensor });
        }
    }

    /// <summary>Sets a desk's value, or with null takes it away. It does not allocate, and passes over a name that is gone.</summary>
    public void Override(string name, VariableValue? value)
    {
        lock (gate)
        {
            if (table.Find(name) is { } variable)
                Change(GlideOf(variable).State with { FromDesk = value });
        }
    }

    /// <summary>Puts back a saved value without a glide. False if the show no longer has a variable that can take it.</summary>
    public bool TryRestore(string name, string type, string text)
    {
        lock (gate)
        {
            if (table.Find(name) is not { } variable || variable.Type != type || variable.ParseNearest(text) is not { } value)
                return false;
            glides[variable.Index] = new(new(variable, value, VariableSource.Person), value, TimeSpan.Zero);
            return true;
        }
    }

    /// <summary>The values at a monotonic time, valid until the next call. For the render thread; it does not allocate.</summary>
    public VariableSnapshot At(TimeSpan now)
    {
        lock (gate)
        {
            foreach (ref readonly Glide glide in glides.AsSpan())
                snapshot[glide.State.Variable] = glide.At(now);
            return snapshot;
        }
    }

    /// <summary>
    /// Changes to the variables of an edited show, between frames. One that has been set keeps its value if it keeps its name and type.
    /// </summary>
    public void Adopt(VariableTable edited)
    {
        lock (gate)
        {
            glides = [.. edited.All.Select(Carry)];
            table = edited;
            snapshot = new(edited);
        }

        Glide Carry(Variable variable)
        {
            var (old, from, start) = GlideOf(variable);
            if (old is { Source: VariableSource.ShowFile, FromDesk: null })
                return Glide.Initial(variable);
            VariableValue value = old.Source == VariableSource.ShowFile ? variable.Initial : variable.Clamp(old.Value);
            return new(old with { Variable = variable, Value = value }, variable.Clamp(from), start);
        }
    }

    // By name and type, since the variable may be of another version of the show.
    private Glide GlideOf(Variable variable) =>
        table.Find(variable.Name) is { } known && known.Type == variable.Type ? glides[known.Index] : Glide.Initial(variable);

    private void Change(VariableState state)
    {
        ref Glide glide = ref glides[state.Variable.Index];
        TimeSpan now = clock.Now;
        // The same value again must not start the glide again, or a controller that repeats itself would never let it arrive.
        glide = glide.State.Shown == state.Shown ? glide with { State = state } : new(state, glide.At(now), now);
    }

    private readonly record struct Glide(VariableState State, VariableValue From, TimeSpan Start)
    {
        public static Glide Initial(Variable variable) =>
            new(new(variable, variable.Initial, VariableSource.ShowFile), variable.Initial, default);

        public VariableValue At(TimeSpan now)
        {
            var (variable, to) = (State.Variable, State.Shown);
            bool hasArrived = variable.Glide == TimeSpan.Zero || now - Start >= variable.Glide || From == to;
            return hasArrived ? to : variable.Mix(From, to, Math.Max((now - Start) / variable.Glide, 0));
        }
    }
}
