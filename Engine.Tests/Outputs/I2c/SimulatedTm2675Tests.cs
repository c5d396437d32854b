using Cascade.Outputs.I2c.Tm2675;
using static Cascade.Tests.Outputs.I2c.TestBus;

namespace Cascade.Tests.Outputs.I2c;

public class SimulatedTm2675Tests
{
    private readonly SimulatedTm2675 chip;
    private TimeSpan now;

    // LED 0 is enabled at duty 9, and page 3 is selected.
    public SimulatedTm2675Tests()
    {
        chip = new(() => now);
        Write(0, 0x00, 0x01);
        Write(1, 0x00, 9);
        Write(3, 0x00, 0x01, 0x01);
    }

    [Fact]
    public void The_lock_closes_after_each_change_of_page()
    {
        Write(1, 0x00, 10);
        Assert.Equal(0, Read(0xFE));
        chip.Transfer([0xFD, 3], []);
        chip.Transfer([0x00, 20], []);
        Assert.Equal([20], Light(chip, 1));
    }

    [Fact]
    public void Only_one_byte_is_read_at_a_time_and_reading_11h_resets()
    {
        Assert.False(chip.Transfer([0x11], new byte[2]));
        Assert.Equal([9], Light(chip, 1));
        Read(0x11);
        Assert.Equal([0], Light(chip, 1));
    }

    [Fact]
    public void Faults_can_be_read_10_ms_after_detection_starts()
    {
        chip.Shorted.Add(0);
        Write(3, 0xF0, 0x03);
        Write(3, 0x00, 0x05);
        Write(0, 0x00);
        now = TimeSpan.FromMilliseconds(9);
        Assert.Equal([0, 0, 0], [Read(0xF1), Read(0x18), Read(0x30)]);
        now = TimeSpan.FromMilliseconds(10);
        Assert.Equal([2, 0, 1], [Read(0xF1), Read(0x18), Read(0x30)]);
    }

    // Rise 0.84 s, hold 0.42 s, fall 1.68 s and rest 0.84 s: 3.78 s a loop. Half-way up is 255 × 0.5^2.2.
    [Theory]
    [InlineData(0x00, 0, 0, 0, false)]
    [InlineData(0x00, 0, 420, 56, false)]
    [InlineData(0x00, 0, 1000, 255, false)]
    [InlineData(0x00, 0, 2100, 56, false)]
    [InlineData(0x00, 0, 3300, 0, false)]
    [InlineData(0x00, 0, 3_780_000 + 1000, 255, false)]
    [InlineData(0x10, 0, 0, 255, false)]
    [InlineData(0x20, 0, 840, 56, false)]
    [InlineData(0x30, 0, 1260, 56, false)]
    [InlineData(0x00, 2, 3780 + 1000, 255, false)]
    [InlineData(0x00, 2, 7560 + 1000, 0, true)]
    [InlineData(0x40, 2, 3300, 0, false)]
    [InlineData(0x40, 2, 3780 + 3300, 255, true)]
    [InlineData(0x30, 1, 2000, 255, false)]
    public void A_pattern_follows_its_times_start_end_and_loops(byte endAndStart, byte loops, int milliseconds, int duty, bool isDone)
    {
        Write(2, 0x00, 3);
        Write(3, 0x0A, 0x22, 0x44, endAndStart, loops, 0x00);
        Write(3, 0xF0, 0x04);
        Write(3, 0x00, 0x03);
        now = TimeSpan.FromMilliseconds(milliseconds);
        Assert.Equal(duty, Light(chip, 1)[0], tolerance: 1.0);
        Assert.Equal(isDone ? 0x10 : 0, Read(0xF1));
    }

    [Fact]
    public void Timings_wait_for_the_write_to_0Eh()
    {
        Write(2, 0x00, 1);
        Write(3, 0x00, 0x03, 0x01, 0x00, 0x00, 0x10, 0x00);
        Assert.Equal([0], Light(chip, 1));
        Write(3, 0x0E, 0x00);
        Assert.Equal([255], Light(chip, 1));
    }

    private void Write(byte page, params byte[] message)
    {
        chip.Transfer([0xFE, 0xC5], []);
        chip.Transfer([0xFD, page], []);
        chip.Transfer(message, []);
    }

    private int Read(byte register)
    {
        byte[] answer = [0];
        Assert.True(chip.Transfer([register], answer));
        return answer[0];
    }
}
