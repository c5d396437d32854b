using Cascade.Core.Geometry;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>What an output's own keys say, before its fixtures have settled how many pixels it has.</summary>
internal abstract class OutputWiring
{
    /// <summary>How many channels the chip has; null for a chain or a receiver, which has as many as it is given.</summary>
    public virtual int? Capacity => null;

    /// <summary>Whether its fixtures may have addresses and orders of their own.</summary>
    public virtual bool HasAddresses => false;

    /// <summary>How its channels are cut into DMX universes; null if they are not.</summary>
    public virtual Universes? Universes => null;

    /// <summary>The chip's channel for each value of every pixel that it can hold, if that is not the chip's own order.</summary>
    public virtual int[]? Channels(ChannelOrder order) => null;

    /// <summary>The width of the matrix that the output is when it has no fixtures; null for a strip.</summary>
    public virtual int? Columns(ChannelOrder order) => null;

    /// <summary>
    /// Checks the whole output, reporting to <see cref="OutputPlan.Section"/> or throwing <see cref="BadInputException"/>.
    /// </summary>
    public abstract OutputLink Complete(OutputPlan plan);
}

/// <summary>All that is known of an output when its wiring is completed. <c>Earlier</c> are the outputs above it in the file.</summary>
internal sealed record OutputPlan(
    string Name, SectionReader Section, ChannelOrder Order, ChannelMap Map, IReadOnlyList<Fixture> Fixtures, double Fps,
    IReadOnlyList<Output> Earlier);
