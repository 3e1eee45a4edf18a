package domain_test

import (
	"fmt"
	"testing"

	"github.com/codus-nullus/pbx-auth/domain"
)

func TestAPaymentIsCleanedToOneForm(t *testing.T) {
	got, err := domain.Payment{AmountMinor: 5000, Currency: " eur ", SaveCard: true}.Clean()
	if want := (domain.Payment{AmountMinor: 5000, Currency: "EUR", SaveCard: true}); got != want || err != nil {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAnAmountIsPositiveAndExactAsADouble(t *testing.T) {
	for amount, want := range map[int64]error{-1: domain.ErrValidation, 0: domain.ErrValidation, 1: nil, 1<<53 - 1: nil, 1 << 53: domain.ErrValidation} {
		_, err := domain.Payment{AmountMinor: amount, Currency: "JPY"}.Clean()
		wantErr(t, fmt.Sprint(amount), err, want)
	}
}

func TestACurrencyIsMoneyInCirculation(t *testing.T) {
	// Among them a metal, the test code, a withdrawn currency and a slice across two real codes.
	for _, currency := range []string{"", "EU", "EURO", "XXX", "XAU", "XTS", "LTL", "D A", "EU\x00"} {
		_, err := domain.Payment{AmountMinor: 1, Currency: currency}.Clean()
		wantFields(t, currency, err, "currency")
	}
}

func TestEveryBadFieldOfAPaymentIsNamedAtOnce(t *testing.T) {
	_, err := domain.Payment{}.Clean()
	wantFields(t, "the zero payment", err, "amount_minor", "currency")
}
