using Cascade.Core.Protocols;

namespace Cascade.Core.Outputs;

/// <summary>Opens outputs: the real ones, or simulated ones. Each bus's thread calls it.</summary>
internal interface IDriverFactory
{
    bool AreSimulated { get; }

    /// <summary>Those of its outputs whose packets an input of the same run might hear.</summary>
    OwnSenders OwnSenders => new();

    /// <summary>Throws an <see cref="OutputException"/> with the remedy if the output is not there.</summary>
    IOutputDriver Open(Output output);
}

/// <summary>
/// An open output, used by one thread at a time. Only a failure allocates: after any exception the driver is disposed, and
/// opened anew about once a second. Disposing leaves the lights as they are.
/// </summary>
internal interface IOutputDriver : IDisposable
{
    /// <summary>Why frames do not arrive although they can still be sent, as when a receiver is switched off; else null.</summary>
    string? Problem => null;

    /// <summary>False while frames cannot leave at all, as until a host's name has been looked up.</summary>
    bool IsConnected => true;

    /// <summary>True while it is silent on purpose, so that another sender or the receiver's own presets take over.</summary>
    bool IsReleased => false;

    /// <summary>Sends <see cref="ChannelMap.Channels"/> values, in the chip's order, and returns when they have left.</summary>
    void Send(ReadOnlySpan<byte> channels);

    /// <summary>Like a frame of zeros, and also stops whatever the chip does by itself until the next <see cref="Send"/>.</summary>
    void SendDark();

    /// <summary>Follows once every output of the bus has been sent its frame, so that they can change together.</summary>
    /// <remarks>On a <see cref="OutputLink.IsParallel"/> bus the first latch of a round sends them all.</remarks>
    void Latch()
    {
    }

    /// <summary>Called about once a second, to set up a chip that lost power and said nothing.</summary>
    void Refresh()
    {
    }

    /// <summary>Another driver is about to go on with the same lights, so disposing this one must not tell them that it is over.</summary>
    void HandOver()
    {
    }
}
