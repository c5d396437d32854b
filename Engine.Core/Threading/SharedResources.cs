namespace Cascade.Core.Threading;

/// <summary>
/// Things that outlive an edit of the show, such as an open port. The edited show takes up what the one before it still holds, and
/// the last to let go disposes it.
/// </summary>
internal sealed class SharedResources<TKey, T> where TKey : notnull where T : class
{
    private readonly List<Lease> leases = [];

    /// <summary>The thing with an equal key, or a new one. One <paramref name="holder"/> is never given the same thing twice.</summary>
    public Lease Take(TKey key, Func<T> make, object? holder = null)
    {
        lock (leases)
        {
            var alike = leases.Where(lease => lease.Key.Equals(key)).GroupBy(lease => lease.Value);
            var free = alike.FirstOrDefault(sharers => holder is null || sharers.All(lease => lease.Holder != holder));
            leases.Add(new(this, key, free is null ? make() : free.Key, holder));
            return leases[^1];
        }
    }

    private void Release(Lease ended)
    {
        lock (leases)
        {
            if (leases.Remove(ended) && !leases.Exists(lease => ReferenceEquals(lease.Value, ended.Value)))
                (ended.Value as IDisposable)?.Dispose();
        }
    }

    public sealed class Lease(SharedResources<TKey, T> source, TKey key, T value, object? holder) : IDisposable
    {
        public TKey Key => key;

        public T Value => value;

        public object? Holder => holder;

        public void Dispose() => source.Release(this);
    }
}
