package httpapi

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

type account struct {
	ID          uuid.UUID            `json:"id"`
	CompanyName string               `json:"company_name"`
	Country     string               `json:"country"`
	PlanTier    string               `json:"plan_tier"`
	Status      domain.AccountStatus `json:"status"`
}

func accountJSON(a domain.Account) account {
	return account{a.ID, a.Company.Name, a.Company.Country, a.Company.PlanTier, a.Status}
}

type listedAccount struct {
	account
	CreatedAt time.Time `json:"created_at"`
}

func listedAccountJSON(a domain.Account) listedAccount {
	return listedAccount{accountJSON(a), a.CreatedAt}
}

func (a *api) searchAccounts(ctx context.Context, c call) error {
	accounts, err := a.SearchAccounts(ctx, c.by, c.Query("q"), c.page())
	return replyList(c, accounts, listedAccountJSON, err)
}
