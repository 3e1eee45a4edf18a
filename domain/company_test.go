package domain_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

func cleanCompany(name, country, tier string) (domain.Company, error) {
	return domain.Company{Name: name, Country: country, PlanTier: tier}.Clean([]string{"starter", "Pro"})
}

func TestACompanyIsCleanedToOneForm(t *testing.T) {
	got, err := cleanCompany("  Cafe\u0301 Ltd\r\n", " lt ", " PRO ")
	if want := (domain.Company{Name: "Caf\u00e9 Ltd", Country: "LT", PlanTier: "Pro"}); got != want || err != nil {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}

func TestACompanyNameIsAnyOneLineOfText(t *testing.T) {
	for _, name := range []string{
		"3", "+", "<b>Acme</b> & Co", "https://example.com", "\u682a\u5f0f\u4f1a\u793e",
		"\u05d7\u05d1\u05e8\u05d4\u200f (2)", "\u0645\u06cc\u200c\u0634", strings.Repeat("\u017e", 200),
	} {
		if got, err := cleanCompany(name, "LT", "starter"); got.Name != name || err != nil {
			t.Errorf("%+q became %+q, %v", name, got.Name, err)
		}
	}
}

func TestACompanyNameCannotBreakOrReorderTheTextAroundIt(t *testing.T) {
	for _, name := range []string{
		"Acme\r\nBcc: a@example.com", "Acme\x00", "Ac\tme", "Ac\u0085me", "Ac\u2028me", "Ac\u2029me",
		"Acme\u202e", "Acme\u2066", "Acme\xff", strings.Repeat("a", 201),
	} {
		_, err := cleanCompany(name, "LT", "starter")
		wantFields(t, name, err, "company_name")
	}
}

func TestACompanyNameMustShowSomething(t *testing.T) {
	for _, name := range []string{"", " \u00a0 ", "\u200b", "\u200b \u200b", "\u200e\u2003\u200f", "\u3164", "\ufe0f"} {
		_, err := cleanCompany(name, "LT", "starter")
		wantFields(t, name, err, "company_name")
	}
}

func TestACountryMustExistToday(t *testing.T) {
	for _, country := range []string{"", "XX", "EU", "UK", "SU", "L", "LTU", "D A", "L\x00"} {
		_, err := cleanCompany("Acme", country, "starter")
		wantFields(t, country, err, "country")
	}
}

func TestCountriesListsExactlyTheCodesThatAreAccepted(t *testing.T) {
	var accepted []string
	for first := 'A'; first <= 'Z'; first++ {
		for second := 'A'; second <= 'Z'; second++ {
			if company, err := cleanCompany("Acme", string([]rune{first, second}), "starter"); err == nil {
				accepted = append(accepted, company.Country)
			}
		}
	}
	// ISO 3166-1 assigns 249 codes, and Kosovo has none.
	if listed := domain.Countries(); !slices.Equal(listed, accepted) || len(listed) != 249+1 {
		t.Errorf("listed %d: %v\naccepted %d: %v", len(listed), listed, len(accepted), accepted)
	}
}

func TestAnUnknownTierIsAnsweredWithThoseOnOffer(t *testing.T) {
	_, err := cleanCompany("Acme", "LT", "gold")
	wantErr(t, "unknown tier", err, domain.ErrTierInvalid)
	if detail := refusal(t, err).Detail; !strings.Contains(detail, "starter, Pro") {
		t.Errorf("the detail %q does not list the tiers", detail)
	}
	_, err = cleanCompany("Acme", "LT", "")
	wantFields(t, "missing tier", err, "plan_tier")
}

func TestEveryBadFieldOfACompanyIsNamedAtOnce(t *testing.T) {
	_, err := cleanCompany("", "XX", "gold")
	wantFields(t, "three bad fields", err, "company_name", "country", "plan_tier")
}

func TestACorrectionReplacesOnlyTheFieldsThatItNames(t *testing.T) {
	said := domain.Company{Name: "Acme", Country: "LT", PlanTier: "starter"}
	for fix, want := range map[domain.Company]domain.Company{
		{}:                 said,
		{Name: "Acme Ltd"}: {Name: "Acme Ltd", Country: "LT", PlanTier: "starter"},
		{Country: "LV"}:    {Name: "Acme", Country: "LV", PlanTier: "starter"},
		{PlanTier: "Pro"}:  {Name: "Acme", Country: "LT", PlanTier: "Pro"},
	} {
		if got := said.Corrected(fix); got != want {
			t.Errorf("Corrected(%+v) = %+v, want %+v", fix, got, want)
		}
	}
}
