using NodaTime;

namespace Cascade.Core.Scheduling;

/// <summary>Easter Sunday, by the algorithms in chapter 8 of Meeus's Astronomical Algorithms.</summary>
internal static class Easter
{
    public static LocalDate Western(int year)
    {
        int goldenYear = year % 19, century = year / 100, inCentury = year % 100;
        int lunarCorrection = (century - ((century + 8) / 25) + 1) / 3;
        int toFullMoon = ((19 * goldenYear) + century - (century / 4) - lunarCorrection + 15) % 30;
        int toSunday = (32 + (2 * (century % 4)) + (2 * (inCentury / 4)) - toFullMoon - (inCentury % 4)) % 7;
        int weeksEarlier = (goldenYear + (11 * toFullMoon) + (22 * toSunday)) / 451;
        return new LocalDate(year, 3, 22).PlusDays(toFullMoon + toSunday - (7 * weeksEarlier));
    }

    public static LocalDate Orthodox(int year)
    {
        int toFullMoon = ((19 * (year % 19)) + 15) % 30;
        int toSunday = ((2 * (year % 4)) + (4 * (year % 7)) - toFullMoon + 34) % 7;
        return new LocalDate(year, 3, 22, CalendarSystem.Julian).PlusDays(toFullMoon + toSunday).WithCalendar(CalendarSystem.Iso);
    }
}
