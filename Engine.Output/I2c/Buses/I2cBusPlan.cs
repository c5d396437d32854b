namespace Cascade.Outputs.I2c.Buses;

/// <summary>What all the outputs of one show say about a bus. It is whole once the show has been read.</summary>
internal sealed class I2cBusPlan
{
    private const int DefaultHertz = 100_000;

    /// <summary>The multiplexers' addresses. Any of them may have been left on, so the first chip to be opened needs them all.</summary>
    public HashSet<int> Multiplexers { get; } = [];

    public int? StatedHertz { get; set; }

    public int Hertz => StatedHertz ?? DefaultHertz;
}
