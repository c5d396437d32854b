using System.Device.Spi;

/// <summary>Stands in for an SPI bus. It prints the first pulses of each frame that differs from the one before.</summary>
internal sealed class PrintingSpiDevice(SpiConnectionSettings settings) : SpiDevice
{
    private string lastLine = "";

    public override SpiConnectionSettings ConnectionSettings => settings;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        string line = $"{settings.ClockFrequency} Hz: {Convert.ToHexString(buffer.Trim((byte)0)[..12])}";
        if (line != lastLine)
            Console.WriteLine(line);
        lastLine = line;
    }

    public override void Read(Span<byte> buffer) => buffer.Clear();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Write(writeBuffer);
}
