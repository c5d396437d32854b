using Cascade.Core.Outputs;
using Cascade.Core.Protocols;

namespace Cascade.Core.Custom;

/// <summary>Opens a program's own outputs, and leaves the rest to the built-in factory, which it owns. A simulation opens none.</summary>
internal sealed class CustomDriverFactory(IDriverFactory? builtIn, bool simulate) : IDriverFactory, IDisposable
{
    public bool AreSimulated => simulate;

    public OwnSenders OwnSenders { get; } = builtIn?.OwnSenders ?? new();

    public IOutputDriver Open(Output output) => output.Link is CustomOutputLink link
        ? new Driver(simulate ? null : link.Open(link.Settings) ?? throw new OutputException("its driver is null"), link.Settings.Channels)
        : builtIn!.Open(output);

    public void Dispose() => (builtIn as IDisposable)?.Dispose();

    private sealed class Driver(ICustomOutput? output, int channelCount) : IOutputDriver
    {
        private readonly byte[] dark = new byte[channelCount];

        public void Send(ReadOnlySpan<byte> channels) => output?.Send(channels);

        public void SendDark() => output?.Send(dark);

        public void Latch() => output?.Latch();

        public void Refresh() => output?.Refresh();

        public void Dispose() => output?.Dispose();
    }
}
