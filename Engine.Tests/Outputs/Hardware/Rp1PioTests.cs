using System.Buffers.Binary;
using Cascade.Core;
using Cascade.Outputs.Chains.Lanes;
using Cascade.Outputs.Hardware;

namespace Cascade.Tests.Outputs.Hardware;

// Request numbers and layouts are those of Linux's rp1_pio_if.h.
public class Rp1PioTests
{
    private const uint Claim = 0x40026614, AddProgram = 0x4044660B, Configure = 0x400C6603, Transfer = 0x40106602;

    [Fact]
    public void Starting_makes_the_drivers_requests_for_the_machine_and_address_that_it_was_given()
    {
        List<string> requests = [];
        using var pio = new Rp1Pio(Record, Stream.Null);
        pio.Start(LaneWaveform.Program, gpios: 1 << 4 | 1 << 27, bufferWords: 19_200);
        Assert.Equal(
            [
                "40026614 0000",
                "4044660B 0500FFFF206024000BA101A103A0" + new string('0', 27 * 4),
                "400C6603 02000000002C010001000000",
                "4014661E 02001B000000240080FD010000000E400000C001",
                "400C6623 020000000000000010000008",
                "400C6624 020000001000000810000008",
                "40046633 04000700",
                "40046633 1B000700",
                "40046625 04000100",
            ],
            requests);

        int Record(uint request, Span<byte> argument)
        {
            Assert.InRange(argument.Length, 128, 4096);
            requests.Add($"{request:X8} {Convert.ToHexString(argument[..(int)(request >> 16 & 0x3FFF)])}");
            return request switch { Claim => 2, AddProgram => 27, _ => 0 };
        }
    }

    [Fact]
    public void An_interrupted_transfer_goes_on_from_where_the_driver_left_its_argument()
    {
        List<int> lengths = [];
        using var pio = new Rp1Pio(Interrupt, Stream.Null);
        pio.Write(new uint[100]);
        Assert.Equal([400, 16], lengths);

        int Interrupt(uint request, Span<byte> argument)
        {
            Assert.Equal(Transfer, request);
            lengths.Add(BinaryPrimitives.ReadInt32LittleEndian(argument[4..]));
            BinaryPrimitives.WriteInt32LittleEndian(argument[4..], 16);
            return lengths.Count == 1 ? -4 : 0;
        }
    }

    [Theory]
    [InlineData(Claim, 1, "no state machine")]
    [InlineData(AddProgram, 22, "no room for a program")]
    [InlineData(Configure, 95, "a kernel of April 2025 or later")]
    [InlineData(Transfer, 110, "timed out")]
    public void A_refusal_comes_with_its_remedy(uint refused, int errno, string advice)
    {
        using var pio = new Rp1Pio((request, _) => request == refused ? -errno : 0, Stream.Null);
        Assert.Contains(advice, Assert.Throws<OutputException>(() =>
        {
            pio.Start(LaneWaveform.Program, gpios: 1, bufferWords: 560);
            pio.Write([0]);
        }).Message);
    }

    [Theory]
    [InlineData("4 Model B", "bcm2711", "lanes need a Pi 5, and this is a Raspberry Pi 4 Model B")]
    [InlineData("5 Model B", "bcm2712", "rpi-eeprom-update")]
    public void A_missing_node_means_another_Pi_or_an_old_system(string model, string processor, string advice)
    {
        using var pi = new FakeHardware();
        pi.BeBoard($"Raspberry Pi {model}", processor);
        Assert.Contains(advice, PioKernelCheck.HowToGetDevice(new Board(pi)));
    }
}
