package usecase

import (
	"context"
	"slices"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (s *service) SearchAudit(ctx context.Context, by domain.Principal, filter domain.AuditFilter, page domain.Page) (domain.List[domain.AuditEntry], error) {
	if err := by.MaySupport(); err != nil {
		return domain.List[domain.AuditEntry]{}, err
	}
	return s.auditEntries(ctx, filter, page)
}

func (s *service) AccountAudit(ctx context.Context, by domain.Principal, filter domain.AuditFilter, page domain.Page) (domain.List[domain.AuditEntry], error) {
	if err := by.MayActAsCustomer(); err != nil {
		return domain.List[domain.AuditEntry]{}, err
	}
	filter.AccountID = by.AccountID
	entries, err := s.auditEntries(ctx, filter, page)
	return mapList(entries, domain.AuditEntry.ForCustomer), err
}

func (s *service) auditEntries(ctx context.Context, filter domain.AuditFilter, page domain.Page) (domain.List[domain.AuditEntry], error) {
	if filter.Act != "" && !slices.Contains(domain.Acts(), filter.Act) {
		return domain.List[domain.AuditEntry]{}, domain.Invalid("kind", "must be a kind of audit entry, such as sign_in.failed")
	}
	return s.Store.AuditEntries(ctx, filter, page)
}

func (s *service) SignInsPerDay(ctx context.Context, by domain.Principal) ([]ports.SignInDay, error) {
	if err := by.MaySupport(); err != nil {
		return nil, err
	}
	days := make([]ports.SignInDay, 14)
	today := s.now().Truncate(24 * time.Hour)
	for i := range days {
		day := &days[i]
		day.Day = today.AddDate(0, 0, i+1-len(days))
		for act, count := range map[domain.Act]*int{domain.SignedIn: &day.Succeeded, domain.SignInFailed: &day.Failed} {
			n, err := s.Store.CountAuditEntries(ctx, domain.AuditFilter{Act: act, From: day.Day, Until: day.Day.AddDate(0, 0, 1)})
			if err != nil {
				return nil, err
			}
			*count = n
		}
	}
	return days, nil
}
