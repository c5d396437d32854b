using System.Device.I2c;

/// <summary>Stands in for a chip on an I2C bus. It prints the register and the first values of each write, and reads as zeros.</summary>
internal sealed class PrintingI2cDevice(I2cConnectionSettings settings) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings => settings;

    public override void Write(ReadOnlySpan<byte> buffer) =>
        Console.WriteLine($"{buffer[0]:X2}h: {Convert.ToHexString(buffer[1..Math.Min(buffer.Length, 7)])}");

    public override void Read(Span<byte> buffer) => buffer.Clear();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);
}
