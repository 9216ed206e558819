gallery-image:
  fields:
    - type: image
      src: /gallery/parcel.svg
      alt: A parcel tied with tape
      width: 160
      height: 120
      comment: Every order is packed in recycled cardboard.
