// Parts of a template that the labelled components share. Each has `now`, `message`, `parts()` and `labelled`.

export const LABEL = `
  <label [ufAttributes]="parts().label" [attr.for]="labelled.id()" [hidden]="!labelled.props().label"
    >{{ label() }}<ng-content select="[slot=label]"
  /></label>`

export const LEGEND = `
  <legend [ufAttributes]="parts().label" [hidden]="!labelled.props().label">
    {{ label() }}<ng-content select="[slot=label]" />
  </legend>`

export const HIDDEN_INPUTS = `
  @if (parts().value; as submitted) {
    <input [ufAttributes]="submitted" />
  }
  @if (parts().drawn; as shown) {
    <input [ufAttributes]="shown" />
  }`

export const DROPDOWN = `
  @if (now.units.length > 0) {
    <select #dropdown [ufAttributes]="parts().select" (change)="selectUnit(dropdown.value)">
      @for (option of now.units; track option.unit) {
        @let chosen = option.unit === now.unit;
        <option [attr.value]="option.unit" [attr.aria-label]="option.name" [attr.selected]="chosen ? '' : null" [selected]="chosen">
          {{ option.label }}
        </option>
      }
    </select>
  }`

export const HINT_AND_ERROR = `
  <div [ufAttributes]="parts().hint" [hidden]="!labelled.props().hint">
    {{ hint() }}<ng-content select="[slot=hint]" />
  </div>
  <div [ufAttributes]="parts().error">
    @if (message) {
      <ng-container>{{ message }}</ng-container>
    } @else {
      <ng-container>{{ error() }}</ng-container><ng-content select="[slot=error]" />
    }
  </div>
  @for (description of parts().descriptions; track $index) {
    <span [ufAttributes]="description.attributes">{{ description.text }}</span>
  }`

export const MARKERS = `
  @for (marker of parts().markers; track $index) {
    <span [ufAttributes]="marker.attributes" [style]="marker.style">{{ marker.text }}</span>
  }`
