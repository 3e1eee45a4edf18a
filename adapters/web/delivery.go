package web

import (
	"strconv"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (v *visit) deliveries(s scope) (listing[domain.Delivery], error) {
	l, err := fetch(v, v.FailingDeliveries, s)
	l.Manage = v.isAdmin()
	return l, err
}

func deliveries(v *visit) error {
	l, err := v.deliveries(scope{})
	if err != nil {
		return err
	}
	return v.show("deliveries", "Failing deliveries", l)
}

func retryDelivery(v *visit) error {
	id, err := strconv.ParseInt(v.r.PathValue("id"), 10, 64)
	if err != nil {
		return domain.ErrNotFound
	}
	return v.done(v.RetryDelivery(v.ctx, v.by, id), "/admin/deliveries", "retried")
}
