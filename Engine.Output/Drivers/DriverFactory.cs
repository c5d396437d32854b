using Cascade.Core.Outputs;
using Cascade.Core.Protocols;

namespace Cascade.Outputs.Drivers;

/// <summary>
/// Opens the outputs of one run, and keeps whatever several of them share, such as an I2C bus's multiplexers. Any thread may call it.
/// </summary>
internal abstract class DriverFactory : IDriverFactory, IDisposable
{
    private readonly Dictionary<(Type, string), object> shared = [];

    public abstract bool AreSimulated { get; }

    public OwnSenders OwnSenders { get; } = new();

    public abstract IOutputDriver Open(Output output);

    /// <summary>The one <typeparamref name="T"/> for a key, made at its first use and disposed with the run.</summary>
    public T Shared<T>(string key, Func<T> make) where T : class
    {
        lock (shared)
            return (T)(shared.TryGetValue((typeof(T), key), out object? known) ? known : shared[(typeof(T), key)] = make());
    }

    public virtual void Dispose()
    {
        foreach (IDisposable each in shared.Values.OfType<IDisposable>())
            each.Dispose();
    }
}
