using System.Device.Spi;

namespace Cascade.Benchmarks.Output;

/// <summary>Takes any transfer at once.</summary>
internal sealed class NullSpiDevice : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings { get; } = new(0);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
    }

    public override void Read(Span<byte> buffer) => buffer.Clear();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => readBuffer.Clear();
}
