package domain

import (
	"strings"
	"time"

	"github.com/google/uuid"
)

// maxAmountMinor keeps amounts exact in clients that read JSON numbers as doubles.
const maxAmountMinor = 1<<53 - 1

// Payment is what a customer asks to pay.
type Payment struct {
	// AmountMinor is in the currency's smallest unit.
	AmountMinor int64
	// Currency is an ISO 4217 code.
	Currency string
	SaveCard bool
}

// Clean returns p in canonical form, or every reason why it cannot be requested.
func (p Payment) Clean() (Payment, error) {
	var amount, currency error
	if p.AmountMinor <= 0 || p.AmountMinor > maxAmountMinor {
		amount = Invalid("amount_minor", "must be a whole number from 1 to 9007199254740991")
	}
	if p.Currency = strings.ToUpper(strings.TrimSpace(p.Currency)); !listed(currencyCodes, p.Currency, 3) {
		currency = Invalid("currency", "must be a current ISO 4217 code such as EUR")
	}
	return p, JoinInvalid(amount, currency)
}

// Topup is a request to add money to an account. This service charges no card:
// billing learns of it through the event [TopupRequested].
type Topup struct {
	ID        uuid.UUID
	AccountID uuid.UUID
	UserID    uuid.UUID
	Payment   Payment
	CreatedAt time.Time
}
