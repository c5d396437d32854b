using Cascade.Core.Colours;
using Cascade.Core.Reading;
using CsCheck;

namespace Cascade.Tests.Core.Reading;

public class QuantitiesTests
{
    [Theory]
    [InlineData("250ms", 0.25)]
    [InlineData("1.5s", 1.5)]
    [InlineData("1,5 s", 1.5)]
    [InlineData("1m30s", 90)]
    [InlineData("1 min 30 sec", 90)]
    [InlineData("2H", 7200)]
    [InlineData("400d", 34_560_000)]
    [InlineData("12", 12)]
    [InlineData(".5s", 0.5)]
    public void Times_are_read_with_their_units(string text, double seconds) =>
        Assert.Equal(TimeSpan.FromSeconds(seconds), Quantities.Time(text));

    [Theory]
    [InlineData("-1")]
    [InlineData("1:30")]
    [InlineData("5 parsecs")]
    [InlineData("1m30")]
    [InlineData("1e30")]
    [InlineData("")]
    public void What_is_no_length_of_time_is_refused(string text) => Assert.Throws<BadInputException>(() => Quantities.Time(text));

    [Fact]
    public void A_spelt_time_reads_back_the_same() =>
        Gen.Long[0, 500 * TimeSpan.TicksPerDay].Check(ticks =>
            Assert.Equal(ticks, Quantities.Time(Quantities.Format(new TimeSpan(ticks))).Ticks));

    [Theory]
    [InlineData("50%")]
    [InlineData("50 %")]
    [InlineData("0.5")]
    [InlineData("0,5")]
    [InlineData("50,0%")]
    public void A_half_has_many_spellings(string text) => Assert.Equal(0.5, Quantities.Fraction(text));

    [Fact]
    public void A_bare_fraction_above_one_is_told_to_be_a_percentage() =>
        Assert.Contains("write 80%", Assert.Throws<BadInputException>(() => Quantities.Fraction("80")).Message);

    [Theory]
    [InlineData("4A", 4000)]
    [InlineData("1,5 a", 1500)]
    [InlineData("500mA", 500)]
    public void Currents_are_in_milliamps(string text, double milliamps) => Assert.Equal(milliamps, Quantities.Milliamps(text));

    [Fact]
    public void A_current_without_a_unit_is_not_guessed() => Assert.Throws<BadInputException>(() => Quantities.Milliamps("500"));

    [Theory]
    [InlineData("3.3k")]
    [InlineData("3k3")]
    [InlineData("3,3 kΩ")]
    [InlineData("3300")]
    [InlineData("3300 ohms")]
    public void A_resistance_is_read_as_it_is_marked(string text) => Assert.Equal(3300, Quantities.Ohms(text), 6);

    [Theory]
    [InlineData("1,000")]
    [InlineData("1.000")]
    [InlineData("1 000")]
    public void A_thousand_with_a_separator_is_never_read_as_one(string text) =>
        Assert.Contains("write 1000", Assert.Throws<BadInputException>(() => Quantities.Integer(text)).Message);

    [Fact]
    public void A_comma_that_may_mark_thousands_is_not_guessed() =>
        Assert.Contains("write 1500mA or 1.500mA", Assert.Throws<BadInputException>(() => Quantities.Milliamps("1,500mA")).Message);

    [Fact]
    public void Any_three_digits_after_a_comma_may_be_thousands() =>
        Assert.Contains("write 1250ms or 1.250ms", Assert.Throws<BadInputException>(() => Quantities.Time("1,250ms")).Message);

    [Fact]
    public void A_comma_is_decimal_where_thousands_would_be_out_of_range()
    {
        Assert.Equal(1500, Quantities.Milliamps("1,500A"));
        using var show = Yaml.Load(Yaml.Strip(1), "fps: 12,500");
        Assert.Equal(12.5, show.Rate.PerSecond);
    }

    [Fact]
    public void Mutated_values_give_a_value_or_an_error()
    {
        Fuzz.Text(["1m30.5s", "400d", "250 ms"], text => Quantities.Time(text));
        Fuzz.Text(["50%", "0,5"], text => Quantities.Fraction(text));
        Fuzz.Text(["0x70", "300"], text => Quantities.Integer(text));
        Fuzz.Text(["3k3", "3.3 kΩ"], text => Quantities.Ohms(text));
        Fuzz.Text(["500mA"], text => Quantities.Milliamps(text));
        Fuzz.Text(["#ff8800", "rgb(255, 50%, 0)", "hsla(32deg 100% 50% / 0.5)", "2700K", "orange"], text => ColourText.Parse(text));
    }
}
